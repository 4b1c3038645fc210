"""The lunar Hijri calendar by table: a cycle of 30 years and 10,631 days, or a published list."""

from abc import abstractmethod
from bisect import bisect_right
from itertools import accumulate

from hijridate import ummalqura

from calendars.messages import Note, remark
from calendars.names import names_in
from calendars.systems.base import Calendar, Date

FRIDAY_EPOCH = 1948440  # 16 July 622 Julian
CYCLE_DAYS = 10631
LUNAR_MARGIN = 2  # Sayyad found no month of 1257-1409 that began more than two days off the table


class LunarHijri(Calendar):
    """Any way of fixing the Hijri months."""

    family = era = month_names = "hijri"
    lunar = True

    def margin(self, date: Date) -> int:
        return LUNAR_MARGIN


class TabularHijri(LunarHijri):
    """Months of 30 and 29 days in turn; a leap year's extra day ends month 12."""

    first_year, last_year = -5400, 9666

    def __init__(self, id: str, leap_years: tuple[int, ...], epoch: int = FRIDAY_EPOCH) -> None:
        super().__init__(id)
        self.epoch = epoch
        self.leap_years = leap_years
        self._leap_days = [leap_years.count(year) for year in range(1, 31)]
        self._year_starts = list(accumulate((354 + extra for extra in self._leap_days), initial=0))

    def name(self, language: str = "en") -> str:
        names, order = names_in(language), self.id.removesuffix("-thursday")
        name = names.calendars[order]
        return name if order == self.id else names.variant.format(name, names.calendars["thursday"])

    def _month_start(self, year: int, month: int) -> int:
        cycle, position = divmod(year - 1, 30)
        return self.epoch + cycle * CYCLE_DAYS + self._year_starts[position] + (59 * month - 58) // 2

    def _month_length(self, year: int, month: int) -> int:
        return 29 + (self._leap_days[(year - 1) % 30] if month == 12 else month % 2)

    def _from_jdn(self, jdn: int) -> Date:
        cycle, days = divmod(jdn - self.epoch, CYCLE_DAYS)
        year = bisect_right(self._year_starts, days)
        days -= self._year_starts[year - 1]
        month = 12 if days >= 325 else 2 * days // 59 + 1
        return Date(30 * cycle + year, month, days - (59 * month - 58) // 2 + 1)


class MonthByMonth(LunarHijri):
    """Months that each have their own first day. `_start` takes the months passed since the epoch."""

    @abstractmethod
    def _start(self, index: int) -> int: ...

    def _month_start(self, year: int, month: int) -> int:
        return self._start(month_index(year, month))

    def _month_length(self, year: int, month: int) -> int:
        index = month_index(year, month)
        return self._start(index + 1) - self._start(index)

    def _from_jdn(self, jdn: int) -> Date:
        guess = month_index(*HIJRI._from_jdn(jdn)[:2])
        index = min(max(guess, month_index(self.first_year, 1)), month_index(self.last_year, 12))
        while self._start(index) > jdn:
            index -= 1
        while self._start(index + 1) <= jdn:
            index += 1
        return Date(*month_at(index), jdn - self._start(index) + 1)


class UmmAlQura(MonthByMonth):
    """Saudi Arabia's civil calendar as published: a table, and not a sighting.

    ICU, and so every browser, has another table under the same name. The margin is how far the two part.
    """

    _AGREED_YEARS = range(1420, 1451)
    _MARGIN_BEFORE, _MARGIN_AFTER = 2, 1

    first_year, last_year = ummalqura.HIJRI_RANGE[0][0], ummalqura.HIJRI_RANGE[1][0]

    def _start(self, index: int) -> int:
        return ummalqura.MONTH_STARTS[index - ummalqura.HIJRI_OFFSET] + 2_400_000

    def margin(self, date: Date) -> int:
        if date.year in self._AGREED_YEARS:
            return 0
        return self._MARGIN_BEFORE if date.year < self._AGREED_YEARS.start else self._MARGIN_AFTER

    def notes(self, date: Date) -> tuple[Note, ...]:
        if not (days := self.margin(date)):
            return ()
        return (
            remark("other-umalqura", first=self._AGREED_YEARS[0], last=self._AGREED_YEARS[-1], days=days),
        )


def month_index(year: int, month: int) -> int:
    return 12 * (year - 1) + month - 1


def month_at(index: int) -> tuple[int, int]:
    return index // 12 + 1, index % 12 + 1


def tabular_start(index: int) -> int:
    return HIJRI._month_start(*month_at(index))


LEAP_YEARS = {
    "hijri": (2, 5, 7, 10, 13, 16, 18, 21, 24, 26, 29),
    "hijri-15": (2, 5, 7, 10, 13, 15, 18, 21, 24, 26, 29),
    "hijri-fatimid": (2, 5, 8, 10, 13, 16, 19, 21, 24, 27, 29),
    "hijri-habash": (2, 5, 8, 11, 13, 16, 19, 21, 24, 27, 30),
    "hijri-triennial": (3, 6, 9, 12, 15, 18, 21, 24, 27, 30, 30),  # year 30 takes two days
}
TABULAR = tuple(
    TabularHijri(id + suffix, leap_years, epoch)
    for id, leap_years in LEAP_YEARS.items()
    for suffix, epoch in (("", FRIDAY_EPOCH), ("-thursday", FRIDAY_EPOCH - 1))
)
HIJRI = TABULAR[0]
CALENDARS = (*TABULAR, UmmAlQura("hijri-umalqura"))
