"""What a citation says, whatever its format.

A reference manager takes any year for a Western one. So its date fields get the Western equivalent or
nothing, and the wording goes into a note.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

from django.utils import translation

from archive.models import Dating, Record, Site
from archive.showing import date_line
from archive.text.language_tags import tags_or_names
from calendars import DateError

CREATOR_ROLES = ("author", "creator", "sender")
DateParts = tuple[int, ...]  # a year, and perhaps its month and day


class WesternDate(NamedTuple):
    first: DateParts
    last: DateParts
    is_approximate: bool


@dataclass(frozen=True)
class Citation:
    identifier: str
    is_event: bool
    title: str
    authors: list[str]
    translators: list[str]
    date: WesternDate | None
    date_note: str
    type: str
    place: str
    institution: str
    collection: str
    shelfmark: str
    languages: list[str]
    subjects: list[str]
    abstract: str
    catalogue: str
    url: str

    @property
    def archive(self) -> str:
        return self.institution or self.collection

    @property
    def location(self) -> str:
        """Where in the archive. A shelfmark often names its collection already."""
        is_named = not self.institution or self.collection in self.shelfmark + self.institution
        return self.shelfmark if is_named else ", ".join(filter(None, (self.collection, self.shelfmark)))


def cite(record: Any, site: str) -> Citation:
    """The record must come from `with_parts`; `site` is the site's address, ending in a slash."""
    dating, collection = record.preferred_dating, record.collection
    return Citation(
        identifier=record.identifier,
        is_event=record.kind == Record.Kind.EVENT,
        title=str(record),
        authors=_names(record, CREATOR_ROLES),
        translators=_names(record, ("translator",)),
        date=_western(dating) if dating else None,
        date_note=date_note(dating) if dating else "",
        type=record.type,
        place=record.place.name if record.place else "",
        institution=collection.institution if collection else "",
        collection=collection.name if collection else "",
        shelfmark=record.shelfmark,
        languages=tags_or_names(record.language),
        subjects=record.subjects,
        abstract=record.description,
        catalogue=Site.current().name,
        url=record.permalink(site),
    )


def _names(record: Any, roles: tuple[str, ...]) -> list[str]:
    return list(dict.fromkeys(one.person.name for one in record.loaded_involvements if one.role in roles))


def _western(dating: Dating) -> WesternDate | None:
    """None for an open range. No format can say "± 2 days", so such a day is cited by its month."""
    if (reading := dating.reading) is None:
        return None
    try:
        span = date_line.western_span(reading)
        if span.margin:
            span = date_line.span_in(reading, span.calendar, date_line.Unit.MONTH)
    except DateError:
        return None
    if span.first is None or span.last is None:
        return None
    return WesternDate(span.first[: span.unit], span.last[: span.unit], date_line.is_in_doubt(dating))


def date_note(dating: Dating) -> str:
    """The wording with its equivalent, in English."""
    line = date_line.date_line(dating)
    note = f"Date as written: {line.wording_with_era}"
    if line.equivalent:
        note += f" {line.sign} {line.equivalent}" + (f" ± {line.margin} days" if line.margin else "")
    if dating.basis == Dating.Basis.OVERRIDE:
        return f"{note} (set by an editor)"
    with translation.override("en"):
        return note if dating.status == Dating.Status.READ else f"{note} ({dating.get_status_display()})"
