"""From a calendar to the variant of it that the wording or the place calls for."""

from calendars import registry
from calendars.messages import remark
from calendars.parsing.clause import Clause
from calendars.parsing.inference import Candidate
from calendars.registry import Locality
from calendars.systems.base import Calendar

_LAST_OLD_STYLE_YEAR = 1751  # through which England began the year on 25 March


def variant_for(calendar: Calendar, statement: list[Clause], place: Locality | None) -> Candidate:
    if calendar.family == "christian":
        return _christian_variant(calendar, statement[0], place)
    return calendar, ()


def _christian_variant(calendar: Calendar, clause: Clause, place: Locality | None) -> Candidate:
    year = clause.nominal_year
    if clause.dual_year and clause.months:
        keeps_style = calendar.era in ("julian", "gregorian") or (
            calendar.era == "christian" and "@" in calendar.id
        )
        return calendar if keeps_style else registry.get("julian"), (remark("dual-year", year=year),)
    return calendar, ()
