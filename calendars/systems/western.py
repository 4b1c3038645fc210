"""The proleptic Julian and Gregorian calendars."""

from calendars.messages import Note, remark
from calendars.systems.base import Calendar, Date

_MONTH_LENGTHS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
# Both count from 1 March of the year 0, which puts the leap day at the end of the counted year.
_JULIAN_MARCH_0 = 1721118
_GREGORIAN_MARCH_0 = 1721120


def _since_march(year: int, month: int) -> tuple[int, int]:
    """The year that began in March, and the days from its start to this month's."""
    return year - (month < 3), (153 * ((month + 9) % 12) + 2) // 5


def _date_in_four_year_cycles(first_year: int, days: int) -> Date:
    years, quarter_days = divmod(4 * days + 3, 1461)
    months, fifth_days = divmod(5 * (quarter_days // 4) + 2, 153)
    return Date(first_year + years + (months > 9), (months + 2) % 12 + 1, fifth_days // 5 + 1)


def roman_notes(year: int) -> tuple[Note, ...]:
    if year < -44:
        return (remark("republican"),)
    return (remark("irregular-leap-days"),) if year < 8 else ()


class Western(Calendar):
    family = "christian"
    month_names = "western"
    first_year, last_year = -4712, 9999
    region = ""
    keeps_julian_easter = False


class Julian(Western):
    era = "julian"
    keeps_julian_easter = True

    def _month_start(self, year: int, month: int) -> int:
        year, days = _since_march(year, month)
        return _JULIAN_MARCH_0 + 365 * year + year // 4 + days

    def _month_length(self, year: int, month: int) -> int:
        return _MONTH_LENGTHS[month - 1] + (month == 2 and year % 4 == 0)

    def _from_jdn(self, jdn: int) -> Date:
        return _date_in_four_year_cycles(0, jdn - _JULIAN_MARCH_0)

    def notes(self, date: Date) -> tuple[Note, ...]:
        return roman_notes(date.year)


class Gregorian(Western):
    era = "gregorian"

    def _month_start(self, year: int, month: int) -> int:
        year, days = _since_march(year, month)
        return _GREGORIAN_MARCH_0 + 365 * year + year // 4 - year // 100 + year // 400 + days

    def _month_length(self, year: int, month: int) -> int:
        leap = year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
        return _MONTH_LENGTHS[month - 1] + (month == 2 and leap)

    def _from_jdn(self, jdn: int) -> Date:
        centuries, quarter_days = divmod(4 * (jdn - _GREGORIAN_MARCH_0) + 3, 146097)
        return _date_in_four_year_cycles(100 * centuries, quarter_days // 4)


JULIAN = Julian("julian")
GREGORIAN = Gregorian("gregorian")
