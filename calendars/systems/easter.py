"""Easter Sunday by the Julian and the Gregorian computus."""

from calendars.core.errors import refusal
from calendars.systems.base import Calendar
from calendars.systems.western import GREGORIAN, JULIAN

_SUNDAY = 6


def _sunday_after(jdn: int) -> int:
    return jdn + 1 + (_SUNDAY - jdn - 1) % 7


def julian(year: int) -> int:
    """The Sunday after the paschal full moon, which repeats every 19 years."""
    return _sunday_after(JULIAN.to_jdn(year, 3, 21) + (19 * (year % 19) + 15) % 30)


def gregorian(year: int) -> int:
    """As the Julian, with the moon corrected for the dropped leap days and for its own drift."""
    golden, century = year % 19, year // 100
    days = (19 * golden + 15 + century - century // 4 - (8 * century + 13) // 25) % 30
    if days == 29 or (days == 28 and golden > 10):  # the full moon never falls after 18 April
        days -= 1
    return _sunday_after(GREGORIAN.to_jdn(year, 3, 21) + days)


def in_january_year(calendar: Calendar, year: int) -> int:
    """By the computus in force that spring: the Gregorian with its calendar, except among the Orthodox."""
    if getattr(calendar, "keeps_julian_easter", False):
        return julian(year)
    reform = getattr(calendar, "reform_jdn", 0)
    return gregorian(year) if GREGORIAN.to_jdn(year, 3, 21) >= reform else julian(year)


def is_doubtful(calendar: Calendar, year: int) -> bool:
    """Protestant states found Easter by astronomy for a time, and Sweden and Finland did so for longer."""
    last_year = {"de-protestant": 1776, "dk": 1776, "no": 1776, "se": 1844, "fi": 1869}
    return 1700 <= year <= last_year.get(getattr(calendar, "region", ""), 0)


def in_year(calendar: Calendar, year: int) -> int:
    """The Easter that falls in this calendar's year. The Seleucid and Rumi years keep the Julian one."""
    first, last = calendar.year_span(year)
    base = getattr(calendar, "base", calendar) if calendar.family == "christian" else JULIAN
    for near in range(base.from_jdn(first).year, base.from_jdn(last).year + 1):
        if first <= (jdn := in_january_year(base, near)) <= last:
            return jdn
    raise refusal("no-easter", year=year, calendar=calendar.label)
