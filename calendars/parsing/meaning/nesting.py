"""Parts of parts, as in the scribes' riddle: "the fifth tenth of the second third of the first sixth…"."""

from typing import NamedTuple

from calendars.core.errors import refusal
from calendars.parsing.grammar.clause import Clause, Part
from calendars.parsing.meaning.years import share_of
from calendars.parsing.tokens import Month, Number
from calendars.parsing.vocabulary.entries import LUNAR_HIJRI

_MONTHS, _DAYS = range(1, 13), range(1, 31)


class _Place(NamedTuple):
    years: range
    months: range | None = None
    days: range | None = None


def flattened(clause: Clause) -> Clause:
    """The same date with at most one part, and its year, month and day as far as the parts fix them."""
    if len(clause.parts) < 2:
        return clause
    if clause.day or clause.feast or clause.season is not None or (clause.era and clause.era.backwards):
        raise refusal("incomplete")
    place = _Place(_years(clause), range(1) if clause.months else None)
    for part in reversed(clause.parts):
        place = _narrowed(place, part)
    year = Number(place.years[0], place.years[-1], 4, period=len(place.years) > 1)
    era = clause.era or (LUNAR_HIJRI if len(clause.parts) > 2 else None)  # the riddle is a Muslim scribe's
    dated = clause._replace(year=year, century=None, parts=(), era=era)
    if place.months is None:
        return dated
    if len(place.months) > 1:
        return dated._replace(parts=(_as_part(place.months, "month"),))
    in_month = dated._replace(months=clause.months or (Month("", place.months[0]),))
    if place.days is None:
        return in_month
    if len(place.days) > 1:
        return in_month._replace(parts=(_as_part(place.days, "day"),))
    return in_month._replace(day=Number(place.days[0], place.days[0]))


def _years(clause: Clause) -> range:
    if clause.century:
        return range(100 * clause.century - 99, 100 * clause.century + 1)
    if clause.year is None:
        raise refusal("no-year")
    if clause.year.low != clause.year.high and (clause.months or not clause.named_period):
        raise refusal("incomplete")
    return range(clause.year.low, clause.year.high + 1)


def _narrowed(place: _Place, part: Part) -> _Place:
    """Divide the smallest unit of which there are still several."""
    if len(place.years) > 1 and place.months is None:
        return place._replace(years=_share(place.years, part, "year"))
    months = place.months or _MONTHS
    if len(months) > 1:
        return place._replace(months=_share(months, part, "month"))
    return place._replace(days=_share(place.days or _DAYS, part, "day"))


def _share(whole: range, part: Part, unit: str) -> range:
    is_uneven = unit != "year" and part.of and len(whole) % part.of
    if part.unit not in ("", unit) or is_uneven or len(whole) == 1:
        raise refusal("no-such-part")
    return whole[share_of(part, len(whole))]


def _as_part(run: range, unit: str) -> Part:
    position, uneven = divmod(run[0] - 1, len(run))
    if uneven:
        raise refusal("no-such-part")
    return Part(position, size=len(run), unit=unit)
