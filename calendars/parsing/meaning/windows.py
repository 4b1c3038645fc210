"""A day or month with no year of its own, placed by a range that is known otherwise."""

from contextlib import suppress

from calendars import registry
from calendars.core.errors import DateError, refusal
from calendars.core.reading import Reading
from calendars.parsing.grammar.clause import Clause
from calendars.parsing.meaning.days import read_days
from calendars.parsing.meaning.inference import usual_calendars
from calendars.parsing.meaning.variants import FIXED_MONTHS_FROM
from calendars.parsing.tokens import Number
from calendars.systems.base import Calendar

_MOST_YEARS = 6  # in a longer range every day of the year is found, which tells nothing


def near(clause: Clause, window: Reading) -> list[Reading]:
    """The clause's readings in each year that touches the window, in the calendars of its month."""
    if window.earliest is None or window.latest is None:
        raise refusal("incomplete")
    readings = []
    for calendar in _calendars(clause, window.earliest):
        with suppress(DateError):
            first = calendar.from_jdn(window.earliest - window.margin).year
            last = calendar.from_jdn(window.latest + window.margin).year
            for year in range(first, last + 1)[:_MOST_YEARS]:
                readings += _in_year(clause, calendar, year)
    if not readings:
        raise refusal("not-in-that-year")
    return readings


def within(clause: Clause, window: Reading) -> list[Reading]:
    readings = [one for one in near(clause, window) if not one.days_from(window)]
    if not readings:
        raise refusal("not-in-that-year")
    return readings


def _calendars(clause: Clause, jdn: int) -> list[Calendar]:
    """Until the law of 1304 the Iranian months, under either set of names, followed the Sun's signs."""
    signs = registry.get("solar-hijri-borji")
    by_signs = jdn < signs.year_span(FIXED_MONTHS_FROM)[0]
    return [signs if by_signs and one.id == "solar-hijri" else one for one in usual_calendars(clause)]


def _in_year(clause: Clause, calendar: Calendar, year: int) -> list[Reading]:
    with suppress(DateError):
        return read_days(clause._replace(year=Number(year, year, 4), regnal_year=None), calendar)
    return []
