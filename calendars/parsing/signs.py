"""A sign of the zodiac with a lunar year, as Qajar offices dated: "۳ میزان ۱۳۳۰ قمری"."""

from contextlib import suppress
from dataclasses import replace

from calendars import registry
from calendars.messages import DateError, assumption
from calendars.parsing import periods
from calendars.parsing.clause import Clause
from calendars.parsing.spans import read_span
from calendars.reading import Reading
from calendars.systems.base import Calendar

_LAST_YEAR = 1343  # the law of 1304 SH ended the use of the signs in Iran


def in_lunar_year(statement: list[Clause], hint: Calendar | None) -> list[Reading]:
    """The readings of a single date whose year is marked or hinted as lunar, and whose month is a sign."""
    clause = statement[0]
    names = {month.names for month in clause.months}
    if len(statement) > 1 or clause.bound or clause.feast or clause.roman_mark or names != {"zodiac"}:
        return []
    lunar = clause.era.eras == ("hijri",) if clause.era else hint is not None and hint.lunar
    year = clause.year
    if not (lunar and year and year.low == year.high and 100 < year.low <= _LAST_YEAR):
        return []
    signs = registry.get("solar-hijri-borji")
    stated = periods.of_years(Clause(), registry.get("hijri"), range(year.low, year.low + 1))
    note = assumption("sign-in-lunar-year", year=year.low)
    readings = []
    for jdn in (stated.earliest, stated.latest):
        with suppress(DateError):
            solar = signs.from_jdn(jdn or 0).year
            readings += read_span([replace(clause, year=year._replace(low=solar, high=solar))], signs)
    return [periods.noted(one, note) for one in readings if one.agrees_with(stated)]
