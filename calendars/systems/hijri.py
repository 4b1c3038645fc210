"""The lunar Hijri calendar by table: a cycle of 30 years, 10,631 days."""

from bisect import bisect_right
from itertools import accumulate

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


HIJRI = TabularHijri("hijri", (2, 5, 7, 10, 13, 16, 18, 21, 24, 26, 29))
CALENDARS = (HIJRI,)
