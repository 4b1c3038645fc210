"""Christian years that begin on another day than 1 January. Days and months keep their names."""

from functools import lru_cache

from calendars.core.errors import refusal
from calendars.messages import Note, remark
from calendars.names import names_in
from calendars.systems import easter
from calendars.systems.base import Date
from calendars.systems.christian import Christian
from calendars.systems.western import Western

# The day on which the year N begins, as (years after N, month, day). Easter moves.
STYLES = {
    "florence": (0, 3, 25),
    "pisa": (-1, 3, 25),
    "venice": (0, 3, 1),
    "easter": None,
    "nativity": (-1, 12, 25),
}
REPEATED = 12  # added to the month of a day that an Easter year holds for the second time


class YearStyle(Western):
    first_year, last_year = 2, 2999

    def __init__(self, base: Western, style: str) -> None:
        name, at, region = base.id.partition("@")
        super().__init__(f"{name}-{style}{at}{region}")
        self.base, self.era, self.region = base, style, base.region
        self._start = lru_cache(maxsize=256)(self._first_day)

    def _first_day(self, year: int) -> int:
        if self.region == "gb" and year >= 1752:  # by the act that also brought in the Gregorian calendar
            return self.base.to_jdn(year, 1, 1)
        if (start := STYLES[self.era]) is None:
            return easter.in_january_year(self.base, year)
        date = Date(year + start[0], *start[1:])
        if isinstance(self.base, Christian) and self.base.last_old < date < self.base.first_new:
            return self.base.reform_jdn  # Flanders had no Christmas in 1582
        return self.base.to_jdn(*date)

    def year_span(self, year: int) -> tuple[int, int]:
        self._check_year(year)
        return self._start(year), self._start(year + 1) - 1

    def months(self, year: int) -> tuple[int, ...]:
        first, last = (self.base.from_jdn(jdn) for jdn in self.year_span(year))
        count = 12 * (last.year - first.year) + last.month - first.month + 1
        months = tuple((first.month + step - 1) % 12 + 1 for step in range(min(count, 12)))
        if last < first._replace(year=first.year + 1):
            return months
        return (*months, *(month + REPEATED for month in range(first.month, last.month + 1)))

    def _pieces(self, year: int, month: int) -> list[tuple[int, int]]:
        """A month that holds the year's first day has days at both ends of the year."""
        self._check(year, month)
        start, end = self.year_span(year)
        spans = (self.base.month_span(near, (month - 1) % 12 + 1) for near in (year - 1, year, year + 1))
        pieces = [
            (max(first, start), min(last, end)) for first, last in spans if first <= end and last >= start
        ]
        return pieces[-1:] if month > REPEATED else pieces

    def month_span(self, year: int, month: int) -> tuple[int, int]:
        pieces = self._pieces(year, month)
        return pieces[0][0], pieces[-1][1]

    def last_day(self, year: int, month: int) -> int:
        return max(self.base.from_jdn(last).day for _, last in self._pieces(year, month))

    def to_jdn(self, year: int, month: int, day: int) -> int:
        self._check(year, month, day)
        pieces = [
            (self.base.from_jdn(first), self.base.from_jdn(last)) for first, last in self._pieces(year, month)
        ]
        for first, last in pieces:
            if first.day <= day <= last.day:
                jdn = self.base.to_jdn(first.year, first.month, day)
                if self._from_jdn(jdn) == (year, month, day):
                    return jdn
        self.base.to_jdn(pieces[0][0].year, pieces[0][0].month, day)  # has a better reason, if it has one
        raise refusal(
            "not-in-year", day=day, month=self.month_label(year, month), year=year, calendar=self.label
        )

    def _month_start(self, year: int, month: int) -> int:
        return self.month_span(year, month)[0]

    def _month_length(self, year: int, month: int) -> int:
        return sum(last - first + 1 for first, last in self._pieces(year, month))

    def _from_jdn(self, jdn: int) -> Date:
        date = self.base.from_jdn(jdn)
        year = next(year for year in (date.year + 1, date.year, date.year - 1) if self._start(year) <= jdn)
        first = self.base.from_jdn(self._start(year))
        repeated = date >= first._replace(year=first.year + 1)
        return Date(year, date.month + REPEATED * repeated, date.day)

    def easter_side(self, date: Date) -> str:
        if date.month > REPEATED:
            return "before"
        last = self._from_jdn(self.year_span(date.year)[1])
        first = self._from_jdn(self._start(date.year))
        twice = last.month > REPEATED and first[1:] <= date[1:] <= (last.month - REPEATED, last.day)
        return "after" if twice else ""

    def month_name(self, year: int, month: int, language: str = "en") -> str:
        return super().month_name(year, (month - 1) % 12 + 1, language)

    def name(self, language: str = "en") -> str:
        names = names_in(language)
        base = names.families["christian"] if self.base.id == "christian" else self.base.name(language)
        return names.variant.format(base, names.calendars[self.era])

    def notes(self, date: Date) -> tuple[Note, ...]:
        january_year = self.base.from_jdn(self.to_jdn(*date)).year
        return () if january_year == date.year else (remark("year-style", year=january_year),)
