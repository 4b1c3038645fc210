"""A record's terms of access and its extra fields, as its page shows them."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError

import calendars
from archive.dates import embargoes
from archive.models import Field, Record
from archive.models.access import ScansAccess
from archive.pages.links import search_url
from archive.search.query import parameter_of
from archive.showing import date_line
from archive.text import rights
from archive.text.labels import in_words, label_of
from calendars import DateError
from calendars.web.language import current_language, everyday_calendar


class Fact(NamedTuple):
    label: str
    text: str
    url: str = ""
    equivalent: str = ""  # of a date
    is_private: bool = False


def facts(record: Record) -> dict[str, Any]:
    extra = record.visible_extra
    own = [one for one in record.own_fields if extra.get(one.name) not in (None, "")] if extra else []
    others = {name: value for name, value in extra.items() if name not in {one.name for one in own}}
    is_limited = record.scans_in_force != ScansAccess.OPEN and (record.loaded_scans or record.loaded_images)
    return {
        "own_fields": [_of_field(one, extra[one.name]) for one in own],
        "extra": list(_of_columns(others)),
        "rights": rights.described(record.rights_in_force),
        "scans_access": ScansAccess(record.scans_in_force).label if is_limited else "",
        "closed_until": last_closed_day(record),
    }


def last_closed_day(record: Record) -> str:
    """In the reader's calendar. Nothing if there is no embargo, or if its end is unknown."""
    with suppress(DateError):
        if (day := record.closed_until) and day != embargoes.NO_END:
            return calendars.format_day(everyday_calendar(), day, current_language())
    return ""


def _of_columns(extra: dict[str, Any]) -> Iterator[Fact]:
    return (Fact(label_of(name), text) for name, value in extra.items() if (text := in_words(value)))


def _of_field(field: Field, value: Any) -> Fact:
    """A value that is not of its field's type, as an import may have left it, is plain text."""
    fact = Fact(str(field), value if isinstance(value, str) else in_words(value), is_private=field.private)
    with suppress(ValidationError, DateError):
        if field.type == Field.Type.CHOICE:
            return fact._replace(url=search_url({parameter_of(field): fact.text}))
        if field.type == Field.Type.LINK:
            return fact._replace(url=field.read(value))
        if field.type == Field.Type.DATE:
            return fact._replace(equivalent=_equivalent(fact.text))
    return fact


def _equivalent(wording: str) -> str:
    """In the reader's calendar, if the wording is in another and leaves no doubt."""
    reading, everyday = calendars.parse(wording), calendars.get(everyday_calendar())
    is_doubtful = reading.has_conflict or any(note.code == "calendar-assumed" for note in reading.notes)
    if is_doubtful or calendars.get(reading.calendar).family == everyday.family:
        return ""
    return date_line.in_words(date_line.span_in(reading, everyday), current_language())
