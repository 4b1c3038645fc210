"""Write a reading in the Extended Date/Time Format, level 1. Its calendar is the proleptic Gregorian."""

from calendars.core.reading import Reading
from calendars.systems.western import GREGORIAN

_QUALIFIERS = {(False, False): "", (True, False): "~", (False, True): "?", (True, True): "%"}


def to_edtf(reading: Reading) -> str:
    """A date with a margin is marked approximate, as one with "circa" is."""
    ends = [(jdn, side) for side, jdn in enumerate((reading.earliest, reading.latest)) if jdn is not None]
    # Beyond the year 9999, which level 1 cannot join into an interval, an end is simply unknown.
    ends = [(jdn, side) for jdn, side in ends if GREGORIAN.first_jdn <= jdn <= GREGORIAN.last_jdn]
    dates = {side: GREGORIAN.from_jdn(jdn) for jdn, side in ends}
    if all(jdn == GREGORIAN.year_span(dates[side].year)[side] for jdn, side in ends):
        parts = 1
    elif all(jdn == GREGORIAN.month_span(*dates[side][:2])[side] for jdn, side in ends):
        parts = 2
    else:
        parts = 3
    qualifier = _QUALIFIERS[reading.approximate or reading.margin > 0, reading.uncertain]
    texts = [".." if jdn is None else "" for jdn in (reading.earliest, reading.latest)]
    for side, (year, month, day) in dates.items():
        written = (f"{year:05d}" if year < 0 else f"{year:04d}", f"{month:02d}", f"{day:02d}")
        texts[side] = "-".join(written[:parts]) + qualifier
    if not dates:
        return "XXXX"
    return texts[0] if texts[0] == texts[1] else "/".join(texts)
