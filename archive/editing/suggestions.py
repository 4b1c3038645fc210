"""Ways to settle a flagged dating. None of them alters its wording."""

from contextlib import suppress
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

import calendars
from archive.dates import normalising
from archive.dates.evidence import read_conversion
from archive.models import Dating
from calendars import DateError, conversion
from calendars.web.language import current_language


class Fix(NamedTuple):
    label: str
    changes: dict[str, Any]  # to the dating's fields

    @property
    def key(self) -> str:
        return "|".join(str(value) for name, value in self.changes.items() if name != "override_reason")


def fixes_for(dating: Dating) -> list[Fix]:
    language, place = current_language(), dating.locality
    hint = normalising.weigh(dating)[0] or None
    fixes = []
    try:
        calendars.parse(dating.text, hint, place=place)
    except DateError as error:
        described = conversion.describe_error(error, dating.text, language, place)
        for one in described["candidates"]:
            if one["wording"] == dating.text:
                fixes.append(Fix(one["text"], {"calendar": one["calendar"]}))
            else:
                fixes.append(
                    _override(one["text"], one["wording"], one["calendar"], _("Chosen among its readings."))
                )
        for text in error.suggestions:
            with suppress(DateError):
                reading = calendars.parse(text, hint, place=place)
                fixes.append(
                    _override(text, text, reading.calendar, _("The wording is taken to be misspelt."))
                )
    if conversion_fix := following_conversion(dating):
        fixes.append(conversion_fix)
    return [*fixes, Fix(_("Leave as it is"), {"reviewed": True})]


def following_conversion(dating: Dating) -> Fix | None:
    """None if the catalogue gives no conversion that can be read."""
    try:
        theirs = read_conversion(dating.conversion_text, dating.conversion_calendar)
    except DateError:
        return None
    text = calendars.format_reading(theirs, language=current_language())
    label = _("The catalogue's conversion: %s") % text
    return _override(label, text, theirs.calendar, _("The catalogue's conversion is followed."))


def _override(label: str, text: str, calendar: str, reason: str) -> Fix:
    return Fix(label, {"override_text": text, "override_calendar": calendar, "override_reason": reason})
