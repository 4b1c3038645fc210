"""Julian months counted in other eras: the Seleucid, the Byzantine, and the Ottoman fiscal year."""

from calendars.core.errors import refusal
from calendars.systems.base import TWELVE_MONTHS, Calendar, Date
from calendars.systems.western import GREGORIAN, JULIAN


class Seleucid(Calendar):
    """Month 1 is Tishrin I, October. The year 1 began in 312 BC."""

    family = "other"
    era = month_names = "seleucid"
    first_year, last_year = 1, 9999

    def _julian(self, year: int, month: int) -> tuple[int, int]:
        return year - 312 + (month > 3), (month + 8) % 12 + 1

    def _month_start(self, year: int, month: int) -> int:
        return JULIAN._month_start(*self._julian(year, month))

    def _month_length(self, year: int, month: int) -> int:
        return JULIAN._month_length(*self._julian(year, month))

    def _from_jdn(self, jdn: int) -> Date:
        year, month, day = JULIAN._from_jdn(jdn)
        return Date(year + 311 + (month >= 10), (month + 2) % 12 + 1, day)


class Byzantine(Calendar):
    """Years of the world, from 1 September 5509 BC. Months keep their Western numbers."""

    family = "other"
    era = "byzantine"
    month_names = "western"
    month_numbers = (*range(9, 13), *range(1, 9))
    first_year, last_year = 1000, 9999
    _YEARS_AHEAD = 5508  # from January to August

    def _julian_year(self, year: int, month: int) -> int:
        return year - self._YEARS_AHEAD - (month >= 9)

    def _month_start(self, year: int, month: int) -> int:
        return JULIAN._month_start(self._julian_year(year, month), month)

    def _month_length(self, year: int, month: int) -> int:
        return JULIAN._month_length(self._julian_year(year, month), month)

    def _from_jdn(self, jdn: int) -> Date:
        year, month, day = JULIAN._from_jdn(jdn)
        return Date(year + self._YEARS_AHEAD + (month >= 9), month, day)


class Rumi(Calendar):
    """Months keep their Western numbers, so until 1333 the year runs from month 3, Mart."""

    family = "other"
    era = "rumi"
    month_names = "syriac"
    month_numbers = (*range(3, 13), 1, 2)
    first_year, last_year = 1256, 1341
    _GREGORIAN_FROM = 1333  # its 1 Mart, 1 March 1917, follows 15 Şubat 1332
    _YEARS_BEHIND = 584

    def months(self, year: int) -> tuple[int, ...]:
        if year == self._GREGORIAN_FROM:
            return self.month_numbers[:10]
        return self.month_numbers if year < self._GREGORIAN_FROM else TWELVE_MONTHS

    def _western(self, year: int, month: int) -> tuple[Calendar, int]:
        if year >= self._GREGORIAN_FROM:
            return GREGORIAN, year + self._YEARS_BEHIND
        return JULIAN, year + self._YEARS_BEHIND + (month < 3)

    def _month_start(self, year: int, month: int) -> int:
        calendar, western_year = self._western(year, month)
        return calendar._month_start(western_year, month)

    def _month_length(self, year: int, month: int) -> int:
        calendar, western_year = self._western(year, month)
        return (
            15
            if (year, month) == (self._GREGORIAN_FROM - 1, 2)
            else calendar._month_length(western_year, month)
        )

    def _from_jdn(self, jdn: int) -> Date:
        reformed = jdn >= self._month_start(self._GREGORIAN_FROM, 3)
        year, month, day = (GREGORIAN if reformed else JULIAN)._from_jdn(jdn)
        return Date(year - self._YEARS_BEHIND - (month < 3 and not reformed), month, day)

    def to_jdn(self, year: int, month: int, day: int) -> int:
        if (year, month) == (self._GREGORIAN_FROM - 1, 2) and day in range(16, 29):
            raise refusal(
                "skipped-day", day=day, month=self.month_label(year, month), year=year, calendar=self.label
            )
        return super().to_jdn(year, month, day)


CALENDARS = (Rumi("rumi"), Seleucid("seleucid"), Byzantine("byzantine"))
