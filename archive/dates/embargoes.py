"""Read an embargo: the wording of the last day on which a record stays closed."""

from contextlib import suppress

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

import calendars
from archive.dates import evidence
from calendars import DateError, Reading
from calendars.web.language import current_language

NO_END = 2**31 - 1  # the last day of an embargo that cannot be read

_CALENDARS = ("christian", "hijri", "solar-hijri")
_LONGEST_DAYS = 150 * 365  # beyond this, a bare year is not taken for a year to come


def last_day(wording: str) -> int:
    """The latest day that the wording can mean, with its margin."""
    try:
        return max(map(_last_day, _readings(wording)))
    except DateError:
        return NO_END


def wording_of(day: int) -> str:
    """A wording whose last day this is, or the calendar's last if it has no end."""
    gregorian = calendars.get("gregorian")
    return calendars.format_day(gregorian.id, min(max(day, gregorian.first_jdn), gregorian.last_jdn))


def validate_embargo(wording: str) -> None:
    """Refuse a wording that has no last day, or more than one that is still to come."""
    try:
        readings = _readings(wording)
    except DateError as error:
        raise ValidationError(error.text(current_language())) from error
    if any(one.latest is None for one in readings):
        raise ValidationError(_("An embargo needs a last day."))
    if len(readings) > 1 and not evidence.today() > last_day(wording):
        choices = "; ".join(calendars.format_reading(one, language=current_language()) for one in readings)
        raise ValidationError(_("Write it as one of these: %s.") % choices)


def _last_day(reading: Reading) -> int:
    return NO_END if reading.latest is None else reading.latest + reading.margin


def _readings(wording: str) -> list[Reading]:
    """The parser takes a bare "1410" for a year gone by, but as an embargo it is a year to come."""
    try:
        usual = [calendars.parse(wording)]
    except DateError as error:
        if not (usual := list(error.candidates)):
            raise
    if len(usual) == 1 and all(note.code != "calendar-assumed" for note in usual[0].notes):
        return usual
    possible = {one.latest: one for one in usual}
    for calendar in _CALENDARS:
        with suppress(DateError):
            reading = calendars.parse(wording, calendar)
            if _last_day(reading) < evidence.today() + _LONGEST_DAYS:
                possible.setdefault(reading.latest, reading)
    return [one for one in possible.values() if _last_day(one) >= evidence.today()] or usual
