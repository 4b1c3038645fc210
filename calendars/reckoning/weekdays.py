"""Hold a day against the weekday that its source gives."""

from dataclasses import replace

from calendars.core.reading import Reading
from calendars.messages import conflict, remark
from calendars.names import weekday_label
from calendars.reckoning.periods import noted
from calendars.systems.base import Calendar


def shift_to(jdn: int, weekday: int) -> int:
    """The days from `jdn` to the nearest such weekday, from -3 to 3."""
    return (weekday - jdn + 3) % 7 - 3


def meet_weekday(reading: Reading, weekday: int, evening: bool, calendar: Calendar) -> Reading:
    """The weekday outranks a computed lunar date, within the margin. Any other mismatch is a conflict."""
    assert reading.earliest is not None
    jdn = reading.earliest
    shift = shift_to(jdn, weekday)
    stated, computed = weekday_label(weekday), weekday_label(jdn % 7)
    # Where days begin at sunset, "Monday night" may be the night that opens Monday or the one that ends it.
    either_side = evening and (calendar.lunar or calendar.family == "hebrew")
    if either_side and min(abs(shift), abs(shift_to(jdn, weekday + 1))) <= reading.margin:
        return noted(reading, remark("evening", weekday=stated)) if reading.margin else reading
    if abs(shift) > reading.margin:
        return noted(
            reading, conflict("weekday-disagrees", stated=stated, computed=computed, days=abs(shift))
        )
    if not reading.margin:
        return reading
    pinned = replace(reading, earliest=jdn + shift, latest=jdn + shift, margin=0)
    if not shift:
        return noted(pinned, remark("weekday-confirms", weekday=stated))
    direction = remark("later" if shift > 0 else "earlier")
    return noted(pinned, remark("weekday-moves", weekday=stated, days=abs(shift), direction=direction))
