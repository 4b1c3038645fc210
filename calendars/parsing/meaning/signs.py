"""A sign of the zodiac with a lunar year, as Qajar offices dated: "۳ میزان ۱۳۳۰ قمری"."""

from contextlib import suppress

from calendars import registry
from calendars.core.errors import DateError
from calendars.core.reading import Precision, Reading
from calendars.messages import assumption
from calendars.parsing.grammar.clause import Clause
from calendars.parsing.meaning.setting import Setting
from calendars.parsing.meaning.spans import read_span
from calendars.reckoning import periods

_YEARS = range(101, 1344)  # the law of 1304 SH ended the use of the signs in Iran


def in_lunar_year(statement: list[Clause], setting: Setting) -> list[Reading]:
    """The readings of a single date whose month is a sign, and whose year may be lunar."""
    clause = statement[0]
    names = {month.names for month in clause.months}
    if len(statement) > 1 or clause.bound or clause.feast or clause.roman_mark or names != {"zodiac"}:
        return []
    may_be_lunar = setting.names_animal or (setting.hint is not None and setting.hint.lunar)
    lunar = "hijri" in clause.era.eras if clause.era else may_be_lunar
    year = clause.year
    if not (lunar and year and year.low == year.high and year.low in _YEARS):
        return []
    signs, hijri = registry.get("solar-hijri-borji"), registry.get("hijri")
    stated = periods.of_days(hijri, *hijri.year_span(year.low), Precision.YEAR)
    note = assumption("sign-in-lunar-year", year=year.low)
    readings = []
    for jdn in (stated.earliest, stated.latest):
        with suppress(DateError):
            solar = signs.from_jdn(jdn or 0).year
            readings += read_span([clause._replace(year=year._replace(low=solar, high=solar))], signs)
    return [periods.noted(one, note) for one in readings if one.agrees_with(stated)]
