"""Check the original date against the equivalents that the same wording gives."""

from dataclasses import replace

from calendars import registry
from calendars.formatting import reading_label
from calendars.messages import conflict, refusal, remark
from calendars.parsing.periods import noted
from calendars.reading import Precision, Reading

_SAME_DATE_DAYS = 400  # two dates nearer than this, with a dash between, are meant as one


def agreeing(candidates: list[Reading], equivalents: list[list[Reading]]) -> list[Reading]:
    """The candidates that every equivalent bears out, or all of them if none is."""
    kept = [
        candidate
        for candidate in candidates
        if all(any(candidate.agrees_with(other) for other in options) for options in equivalents)
    ]
    return kept or candidates


def cross_check(reading: Reading, options: list[Reading]) -> Reading:
    """Note a disagreement with an equivalent, which may itself have several readings."""
    other = min(options, key=lambda option: (not reading.agrees_with(option), reading.days_from(option)))
    days = reading.days_from(other)
    if not reading.agrees_with(other):
        return noted(reading, conflict("equivalent-disagrees", other=reading_label(other), days=days))
    return (
        noted(reading, remark("equivalent-near", other=reading_label(other), days=days)) if days else reading
    )


def is_far(reading: Reading, options: list[Reading]) -> bool:
    return all(reading.days_from(option) > _SAME_DATE_DAYS for option in options)


def span_across(start: Reading, end: Reading) -> Reading:
    """A span whose ends are in different calendars: "471 AH to 1100 CE"."""
    if start.earliest is not None and end.latest is not None and start.earliest > end.latest:
        raise refusal("reversed")
    if end.latest is not None:
        registry.get(start.calendar).from_jdn(end.latest)  # the span is shown in its first calendar
    elif start.earliest is None:
        raise refusal("incomplete")
    return replace(
        noted(start, *end.notes),
        latest=end.latest,
        margin=max(start.margin, end.margin),
        precision=Precision.RANGE,
        written=None,
    )
