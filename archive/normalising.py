"""Derive a dating's range from its wording. The admin, the API and imports all come through here."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from django.db import models
from django.utils.translation import gettext_lazy as _

import calendars
from calendars import Date, DateError, Locality, Note, Precision, Reading
from calendars.formatting import reading_label
from calendars.messages import assumption, conflict, remark

if TYPE_CHECKING:
    from archive.models import Dating

OPEN_CLASS = 99  # the width class of a range with an open end
DERIVED_FIELDS = (
    *("status", "basis", "read_calendar", "earliest", "latest", "margin", "precision", "approximate"),
    *("uncertain", "notes", "width_class", "lunar", "written_earliest", "written_latest"),
    *("override_range", "reviewed"),
)


class Status(models.TextChoices):
    """What came of reading the wording."""

    READ = "read", _("read")
    CONFLICT = "conflict", _("conflicting")
    AMBIGUOUS = "ambiguous", _("ambiguous")
    UNREAD = "unread", _("unread")


class Basis(models.TextChoices):
    """Where the range in force comes from."""

    WORDING = "wording", _("the wording")
    OVERRIDE = "override", _("an editor's override")
    CONVERSION = "conversion", _("the catalogue's conversion")
    NONE = "none", _("nothing")


def normalise(dating: Dating) -> None:
    """Set the derived fields. No wording makes this fail; an unreadable override raises DateError."""
    seen = (dating.status, dating.earliest, dating.latest)
    status, basis, reading, notes = _read_source(dating)
    override = read_override(dating)
    dating.override_range = _freeze(dating, override) if override else None
    if override:
        if basis is Basis.WORDING and reading and (days := reading.days_from(override)):
            notes.append(remark("override-differs", days=days))
        notes = [note for note in notes if note.code != "conversion-used"]
        basis, reading = Basis.OVERRIDE, override
    dating.status, dating.basis = status.value, basis.value
    dating.notes = [note.as_dict() for note in notes]
    _store(dating, reading)
    if seen[0] and seen != (dating.status, dating.earliest, dating.latest):
        dating.reviewed = False


def locality_of(dating: Dating) -> Locality | None:
    """The dating's own place, or else its record's."""
    place = dating.place or (dating.record.place if hasattr(dating, "record") else None)
    return place.locality if place else None


def read_override(dating: Dating) -> Reading | None:
    """The editor's range: as it was frozen, unless its text or calendar has been edited since."""
    if not dating.override_text.strip():
        return None
    frozen = dating.override_range
    if frozen and (frozen["text"], frozen["hint"]) == (dating.override_text, dating.override_calendar):
        written = frozen["written"] and (unpack(frozen["written"][0]), unpack(frozen["written"][1]))
        ends = (frozen["earliest"], frozen["latest"], frozen["margin"])
        doubts = (frozen["approximate"], frozen["uncertain"])
        return Reading(frozen["calendar"], *ends, Precision(frozen["precision"]), (), written, *doubts)
    return calendars.parse(dating.override_text, dating.override_calendar or None, place=locality_of(dating))


def read_conversion(text: str, calendar: str = "") -> Reading:
    """Conversions are written as in ISO 8601, so "1910-11" is a month."""
    try:
        return calendars.parse(text, calendar or "christian")
    except DateError as error:
        months = [one for one in error.candidates if one.precision is Precision.MONTH]
        if len(months) != 1:
            raise
        return months[0]


def width_class(earliest: int | None, latest: int | None) -> int:
    return OPEN_CLASS if earliest is None or latest is None else (latest - earliest).bit_length()


def pack(date: Date | None) -> int | None:
    """A date as the number YYYYMMDD, which sorts as the dates do."""
    return None if date is None else date.year * 10000 + date.month * 100 + date.day


def unpack(number: int | None) -> Date | None:
    return None if number is None else Date(number // 10000, number // 100 % 100, number % 100)


def _read_source(dating: Dating) -> tuple[Status, Basis, Reading | None, list[Note]]:
    """Read the wording, checked against the catalogue's own conversion or falling back on it."""
    conversion, notes = _read_conversion(dating)
    try:
        reading = calendars.parse(dating.text, dating.calendar or None, place=locality_of(dating))
    except DateError as error:
        fitting = [one for one in error.candidates if conversion and one.agrees_with(conversion)]
        if len(fitting) != 1:
            status = Status.AMBIGUOUS if error.candidates else Status.UNREAD
            if error.code == "undated":  # the cataloguer's finding, and nothing to review
                status = Status.READ
            if not conversion:
                return status, Basis.NONE, None, [error.note, *notes]
            used = remark("conversion-used", other=reading_label(conversion))
            if not dating.text.strip():
                return Status.READ, Basis.CONVERSION, conversion, [used]
            return status, Basis.CONVERSION, conversion, [error.note, used]
        reading = replace(fitting[0], notes=(*fitting[0].notes, assumption("settled-by-conversion")))
    if conversion and not reading.agrees_with(conversion):
        days = reading.days_from(conversion)
        notes.append(conflict("conversion-disagrees", other=reading_label(conversion), days=days))
    reading = replace(reading, notes=(*reading.notes, *notes))
    return (
        Status.CONFLICT if reading.has_conflict else Status.READ,
        Basis.WORDING,
        reading,
        list(reading.notes),
    )


def _read_conversion(dating: Dating) -> tuple[Reading | None, list[Note]]:
    if not dating.conversion_text.strip():
        return None, []
    try:
        return read_conversion(dating.conversion_text, dating.conversion_calendar), []
    except DateError as error:
        return None, [remark("conversion-unread", reason=error.note)]


def _freeze(dating: Dating, override: Reading) -> dict[str, Any]:
    return {
        "text": dating.override_text,
        "hint": dating.override_calendar,
        "calendar": override.calendar,
        "earliest": override.earliest,
        "latest": override.latest,
        "margin": override.margin,
        "precision": override.precision.value,
        "written": override.written and [pack(end) for end in override.written],
        "approximate": override.approximate,
        "uncertain": override.uncertain,
    }


def _store(dating: Dating, found: Reading | None) -> None:
    reading = found or Reading("", None, None)
    dating.read_calendar = reading.calendar
    dating.earliest, dating.latest, dating.margin = reading.earliest, reading.latest, reading.margin
    dating.approximate, dating.uncertain = reading.approximate, reading.uncertain
    dating.precision = reading.precision.value if found else ""
    dating.width_class = width_class(reading.earliest, reading.latest) if found else None
    dating.lunar = reading.written is not None
    dating.written_earliest, dating.written_latest = map(pack, reading.written or (None, None))
