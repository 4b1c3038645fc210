"""Perpetual tables, made from each calendar's rule in the form of Abdollahy's Table 3.

Every weekday is a sum, mod 7, of four numbers: the period's, the year's in its period, the month's, and
the day. A table adds them by crossing rows and columns, and a disc by turning. Saturday is 0.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from calendars import registry
from calendars.core.errors import refusal
from calendars.methods import cycles
from calendars.methods.hand import weekdays
from calendars.reckoning.periods import exists
from calendars.systems.base import Calendar, Date
from calendars.systems.solar_hijri import nowruz

WEEK = range(7)
_SATURDAY = 5  # as `jdn % 7` counts
_HIJRI_CYCLES = 56
_CENTURIES = 28
_LAST_SOLAR_YEAR = 1600  # the table ends with the cycle that holds it
_LONGEST_SOLAR_CYCLE = 37
_WESTERN_DAYS_BEFORE = (0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334)


class Period(NamedTuple):
    """A cycle or a century."""

    label: int
    years: range
    number: int


class Month(NamedTuple):
    month: int
    number: int
    leap: bool | None = None  # set where the month has one row for leap years and one for the others


class Path(NamedTuple):
    """The way through a table, between one date and its weekday."""

    date: Date
    period: Period
    place: int  # of the year in its period
    year_number: int
    month: Month

    @property
    def link(self) -> int:
        """The figure where the period's column meets the year's row."""
        return link_at(self.year_number, self.period.number)

    @property
    def month_row(self) -> int:
        return row_of(self.month)

    @property
    def column(self) -> int:
        """In which the month's row has the same figure."""
        return next(column for column in WEEK if link_at(self.month_row, column) == self.link)

    @property
    def weekday(self) -> int:
        return weekday_at(self.date.day, self.column)


def link_at(row: int, column: int) -> int:
    return (row + column) % 7 + 1


def row_of(month: Month) -> int:
    return -month.number % 7


def weekday_at(day: int, column: int) -> int:
    """From Monday, as everywhere outside the hand methods."""
    return (day + column + _SATURDAY) % 7


@dataclass(frozen=True)
class Table:
    calendar: Calendar
    periods: tuple[Period, ...]
    year_numbers: dict[int, int]  # by a year's place in its period
    months: tuple[Month, ...]
    longest_month: int = 31

    @property
    def years(self) -> range:
        return range(max(self.periods[0].years.start, 1), self.periods[-1].years.stop)

    def forwards(self, date: Date) -> Path:
        """From a date to its weekday."""
        self.check_year(date.year)
        period = next(one for one in self.periods if date.year in one.years)
        place = date.year - period.years.start + min(self.year_numbers)
        month = next(one for one in self.months if one.month == date.month and self._suits(one, date.year))
        return Path(date, period, place, self.year_numbers[place], month)

    def backwards(self, weekday: int, month: int, day: int, years: range) -> list[Path]:
        """From a weekday to the years of a span that have it on this day, in order."""
        for year in (years[0], years[-1]):
            self.check_year(year)
        column = next(column for column in WEEK if weekday_at(day, column) == weekday)
        paths = (
            path
            for entry in self.months
            if entry.month == month
            for path in self._with_link(link_at(row_of(entry), column), entry, day, years)
        )
        return sorted(path for path in paths if exists(self.calendar, path.date))

    def check_year(self, year: int) -> None:
        if year not in self.years:
            raise refusal("beyond-table", first=self.years[0], last=self.years[-1], year=year)

    def _with_link(self, link: int, month: Month, day: int, years: range) -> Iterator[Path]:
        for period in self.periods:
            for year, (place, number) in zip(period.years, self.year_numbers.items(), strict=False):
                if year in years and link_at(number, period.number) == link and self._suits(month, year):
                    yield Path(Date(year, month.month, day), period, place, number, month)

    def _suits(self, month: Month, year: int) -> bool:
        return month.leap is None or month.leap == (self.calendar.last_day(year, 2) == 29)


def _hijri() -> Table:
    """Abdollahy's four numbers. A cycle of 10,631 days moves the week on by 5."""
    return Table(
        registry.get("hijri"),
        tuple(Period(n, range(30 * n, 30 * n + 30), 5 * n % 7) for n in range(_HIJRI_CYCLES)),
        {place: weekdays.hijri_year_number(place) for place in range(30)},
        tuple(Month(month, number) for month, number in enumerate(weekdays.HIJRI_MONTH_NUMBERS, 1)),
        longest_month=30,
    )


def _western(id: str, century_number: Callable[[int], int]) -> Table:
    """A year's number counts its own leap day, which January and February have not reached."""
    months = []
    for month, before in enumerate(_WESTERN_DAYS_BEFORE, 1):
        if month > 2:
            months.append(Month(month, before % 7))
        else:
            months += [Month(month, before % 7, leap=False), Month(month, (before - 1) % 7, leap=True)]
    return Table(
        registry.get(id),
        tuple(Period(n, range(100 * n, 100 * n + 100), century_number(n) % 7) for n in range(_CENTURIES)),
        {place: (place + place // 4) % 7 for place in range(100)},
        tuple(months),
    )


def _solar_hijri() -> Table:
    """The cycles follow no rule, so each is named by its first year. In all, years 5, 9, 13… are leap."""
    periods = (
        Period(first, range(first, first + length), (nowruz(first) - 1 - _SATURDAY) % 7)
        for first, length in cycles.cycles(1, _LAST_SOLAR_YEAR)
    )
    places = range(1, _LONGEST_SOLAR_CYCLE + 1)
    return Table(
        registry.get("solar-hijri"),
        tuple(periods),
        {place: (place - 1 + len(range(5, place, 4))) % 7 for place in places},
        tuple(Month(gone + 1, (30 * gone + min(gone, 6)) % 7) for gone in range(12)),
    )


_MAKERS: dict[str, Callable[[], Table]] = {
    "hijri": _hijri,
    # A century of 36,525 days moves the week back by 1, and one without its leap day by 2.
    "julian": lambda: _western("julian", lambda century: 5 - century),
    "gregorian": lambda: _western("gregorian", lambda century: -2 * (century % 4)),
    "solar-hijri": _solar_hijri,
}
CALENDARS = tuple(_MAKERS)


def years_served(calendar: Calendar) -> range:
    """Years that the calendar's table surely has, told without making it; none if it has no table."""
    ends = {"hijri": 30 * _HIJRI_CYCLES, "solar-hijri": _LAST_SOLAR_YEAR + 1}
    if calendar.era in ("christian", "julian", "gregorian"):
        return range(1, 100 * _CENTURIES)
    return range(1, ends.get(calendar.era, 1))


@cache
def table(calendar: str) -> Table:
    """The table of one of CALENDARS."""
    return _MAKERS[calendar]()
