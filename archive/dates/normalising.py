"""Derive a dating's range from its wording. The admin, the API and imports all come through here.

The models import this module, so it knows a dating only by the attributes that it reads and sets.
"""

from dataclasses import replace
from functools import partial
from typing import Any, Protocol

from django.db import models
from django.utils.translation import gettext_lazy as _

import calendars
from archive.dates import evidence, usual_calendar
from calendars import Date, Locality, Note, Precision, Reading
from calendars.formatting import reading_label
from calendars.messages import Kind, conflict, remark
from calendars.reckoning.yearless import DayOfYear, YearlessError, kin_of

OPEN_CLASS = 99  # the width class of a range with an open end
DERIVED_FIELDS = (
    *("status", "basis", "read_calendar", "earliest", "latest", "margin", "precision", "approximate"),
    *("uncertain", "notes", "width_class", "lunar", "written_earliest", "written_latest"),
    *("override_range", "reviewed", "yearless_calendar", "yearless_month", "yearless_day", "cause"),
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


class Dated(Protocol):
    """What is said of a date, and the attributes named in DERIVED_FIELDS."""

    @property
    def locality(self) -> Locality | None: ...

    @property
    def usual_calendar(self) -> str: ...

    def __getattribute__(self, name: str) -> Any: ...

    def __setattr__(self, name: str, value: Any) -> None: ...


def normalise(dating: Dated) -> None:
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
    dating.cause = "" if status is Status.READ else _cause_among(notes)
    _store(dating, reading)
    lacks_year = reading is None and any(note.code == "no-year-given" for note in notes)
    _store_yearless(dating, _day_of_year(dating) if lacks_year else None)
    if seen[0] and seen != (dating.status, dating.earliest, dating.latest):
        dating.reviewed = False


def normalise_again(dating: Dated) -> bool:
    """Whether any derived field has changed."""
    stored = [getattr(dating, name) for name in DERIVED_FIELDS]
    normalise(dating)
    return stored != [getattr(dating, name) for name in DERIVED_FIELDS]


def locality_of(dating: Dated) -> Locality | None:
    """The dating's own place, or else its record's."""
    return dating.locality


def weigh(dating: Dated) -> tuple[str, evidence.Verdict]:
    """The calendar that the wording is taken to be in, its own or its collection's, and its reading."""
    return usual_calendar.weigh(partial(weigh_in, dating), dating.calendar, dating.usual_calendar)


def weigh_in(dating: Dated, calendar: str) -> evidence.Verdict:
    conversion = (dating.conversion_text, dating.conversion_calendar)
    return evidence.weigh(dating.text, calendar, *conversion, dating.equivalents, dating.locality)


def read_override(dating: Dated) -> Reading | None:
    """The editor's range: as it was frozen, unless its text or calendar has been edited since."""
    if not dating.override_text.strip():
        return None
    frozen = dating.override_range
    if frozen and (frozen["text"], frozen["hint"]) == (dating.override_text, dating.override_calendar):
        written = frozen["written"] and (unpack(frozen["written"][0]), unpack(frozen["written"][1]))
        ends = (frozen["earliest"], frozen["latest"], frozen["margin"])
        doubts = (frozen["approximate"], frozen["uncertain"])
        return Reading(frozen["calendar"], *ends, Precision(frozen["precision"]), (), written, *doubts)
    return calendars.parse(dating.override_text, dating.override_calendar or None, place=dating.locality)


def read_conversion(text: str, calendar: str = "") -> Reading:
    return evidence.read_conversion(text, calendar)


def width_class(earliest: int | None, latest: int | None) -> int:
    return OPEN_CLASS if earliest is None or latest is None else (latest - earliest).bit_length()


def pack(date: Date | None) -> int | None:
    """A date as the number YYYYMMDD, which sorts as the dates do."""
    return None if date is None else date.year * 10000 + date.month * 100 + date.day


def unpack(number: int | None) -> Date | None:
    return None if number is None else Date(number // 10000, number // 100 % 100, number % 100)


def _read_source(dating: Dated) -> tuple[Status, Basis, Reading | None, list[Note]]:
    """Read the wording, checked against the catalogue's other evidence or falling back on it."""
    _calendar, (reading, notes, refusal) = weigh(dating)
    if refusal is None:
        status = Status.CONFLICT if reading and reading.has_conflict else Status.READ
    elif refusal.code == "undated" or (reading and not dating.text.strip()):  # nothing to review
        status = Status.READ
    else:
        status = Status.AMBIGUOUS if refusal.candidates else Status.UNREAD
    if reading is None:
        return status, Basis.NONE, None, notes
    if dating.imported and evidence.is_future(reading):  # an editor may date ahead, but no catalogue does
        notes.append(conflict("future", other=reading_label(reading)))
        other = evidence.weigh(
            "", "", dating.conversion_text, dating.conversion_calendar, dating.equivalents
        ).reading
        if other is None or evidence.is_future(other):
            return Status.CONFLICT, Basis.NONE, None, notes
        return Status.CONFLICT, Basis.CONVERSION, other, notes
    if dating.doubted and not reading.uncertain:
        reading, notes = replace(reading, uncertain=True), [*notes, remark("uncertain")]
    return status, Basis.CONVERSION if refusal else Basis.WORDING, reading, notes


def _cause_among(notes: list[Note]) -> str:
    return next((note.code for note in notes if note.kind in (Kind.ERROR, Kind.CONFLICT)), "")


def _day_of_year(dating: Dated) -> DayOfYear | None:
    try:
        calendars.parse(dating.text, dating.calendar or None)
    except calendars.DateError as error:
        return error.day_of_year if isinstance(error, YearlessError) else None
    return None


def _store_yearless(dating: Dated, known: DayOfYear | None) -> None:
    dating.yearless_calendar = kin_of(calendars.get(known.calendar)) if known else ""
    dating.yearless_month, dating.yearless_day = (known.month, known.day) if known else (None, None)


def _freeze(dating: Dated, override: Reading) -> dict[str, Any]:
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


def _store(dating: Dated, found: Reading | None) -> None:
    reading = found or Reading("", None, None)
    dating.read_calendar = reading.calendar
    dating.earliest, dating.latest, dating.margin = reading.earliest, reading.latest, reading.margin
    dating.approximate, dating.uncertain = reading.approximate, reading.uncertain
    dating.precision = reading.precision.value if found else ""
    dating.width_class = width_class(reading.earliest, reading.latest) if found else None
    dating.lunar = reading.written is not None
    dating.written_earliest, dating.written_latest = map(pack, reading.written or (None, None))
