"""A record as the API gives it. The serializers describe this shape, but are slower than the search."""

from typing import Any

from django.urls import reverse

from archive.images.pages import sort_out
from archive.models import Dating, Scan
from archive.search import Query, best_dating
from archive.showing.addresses import under
from calendars import conversion, to_edtf
from calendars.web.language import current_language

_RECORD = (
    "id",
    "identifier",
    "kind",
    "title",
    "description",
    "transcription",
    "language",
    "type",
    "shelfmark",
    "level",
)
_DATING = (
    *("role", "source", "preferred", "earliest", "latest", "margin", "precision", "approximate", "uncertain"),
    *("status", "basis", "needs_review", "conversion_text", "conversion_calendar"),
    *("override_text", "override_calendar", "override_reason", "equivalents", "doubted"),
)


def represent(record: Any, query: Query, site: str) -> dict[str, Any]:
    """The record must come from `with_parts`; `site` is the site's address, ending in a slash."""
    language = current_language()
    scans = [_scan(scan, site) for scan in record.loaded_scans]
    has_pages = any(scan["pages"] for scan in scans)
    return {
        **{name: getattr(record, name) for name in _RECORD},
        "url": f"{site}records/{record.pk}/",
        "collection": record.collection and record.collection.name,
        "place": record.place and record.place.name,
        "institution": record.collection.institution if record.collection else "",
        "parent": record.visible_parent and record.parent_id,
        "position": record.position if record.visible_parent else 0,
        "people": [
            {"id": one.person_id, "name": one.person.name, "role": one.role, "written_as": one.written_as}
            for one in record.loaded_involvements
        ],
        "sections": [{"label": one.label, "text": one.text} for one in record.loaded_sections],
        "images": [
            {"url": one.url, "kind": one.kind, "caption": one.caption} for one in record.loaded_images
        ],
        "subjects": record.subjects,
        "published": record.published,
        "extra": record.extra,
        "match": best_dating(record, query)[1] or None,
        "datings": [_dating(dating, query.display, language) for dating in record.all_datings],
        "links": [
            {
                "id": one.target_id,
                "identifier": one.target.identifier,
                "title": one.target.title,
                "relation": one.relation,
            }
            for one in record.visible_links
        ],
        "scans": scans,
        "manifest": under(site, reverse("iiif-manifest", args=[record.pk])) if has_pages else None,
        "version": record.version,
        "created": record.created,
        "modified": record.modified,
    }


def _scan(scan: Scan, site: str) -> dict[str, Any]:
    pages = [
        {
            **page.size._asdict(),
            "thumbnail": under(site, page.thumbnail),
            "service": under(site, page.service),
        }
        for page in sort_out([scan])[0]
    ]
    url = under(site, scan.get_absolute_url())
    return {"url": url, "media_type": scan.media_type, "caption": scan.caption, "pages": pages}


def _dating(dating: Dating, display: tuple[str, ...], language: str) -> dict[str, Any]:
    reading = dating.reading
    return {
        "id": dating.pk,
        "text": dating.text,
        "calendar": dating.wording_calendar,
        **{name: getattr(dating, name) for name in _DATING},
        "place": dating.place and dating.place.name,
        "notes": [note.text(language) for note in dating.all_notes],
        "edtf": reading and to_edtf(reading),
        "dates": conversion.equivalents(reading, display, language) if reading and display else {},
    }
