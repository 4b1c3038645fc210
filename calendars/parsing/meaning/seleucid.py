"""The Seleucid era has two forms: Syriac Christians counted Julian months in it, and Jews their own.

Their years and the months of one name nearly coincide, so an equivalent usually agrees with both.
"""

from dataclasses import replace

from calendars import registry
from calendars.core.reading import Precision, Reading
from calendars.messages import assumption
from calendars.reckoning.periods import noted

_SYRIAC, _JEWISH = "seleucid", "seleucid-hebrew"
_TWO_MONTHS = range(58, 63)  # days


def as_one(readings: list[Reading], equivalents: list[Reading]) -> list[Reading]:
    """The form that a weekday or agreeing equivalents bear out. If they fit both, the days of both.

    Month names that both share are mostly met in Jewish documents, so a weekday, which fits the wrong
    form one time in seven, is not enough to choose the Syriac.
    """
    by_form = {one.calendar: one for one in readings}
    if len(readings) != 2 or by_form.keys() != {_SYRIAC, _JEWISH}:
        return readings
    syriac, jewish = by_form[_SYRIAC], by_form[_JEWISH]
    if not jewish.has_conflict and (
        syriac.has_conflict or any(_straddles(jewish, one) for one in equivalents)
    ):
        return [noted(jewish, assumption("only-consistent"))]
    if not (equivalents and syriac.earliest and syriac.latest and jewish.earliest and jewish.latest):
        return readings
    both = replace(
        jewish,
        earliest=min(syriac.earliest, jewish.earliest),
        latest=max(syriac.latest, jewish.latest),
        precision=Precision.RANGE,
    )
    return [noted(both, assumption("both-seleucid"))]


def _straddles(reading: Reading, equivalent: Reading) -> bool:
    """ "April/May" is how a cataloguer converts a lunar month that begins in one and ends in the other."""
    if not (reading.earliest and reading.latest and equivalent.earliest and equivalent.latest):
        return False
    date_of = registry.get(equivalent.calendar).from_jdn
    is_inside = equivalent.earliest <= reading.earliest and reading.latest <= equivalent.latest
    crosses = date_of(reading.earliest).month != date_of(reading.latest).month
    return equivalent.latest - equivalent.earliest + 1 in _TWO_MONTHS and is_inside and crosses
