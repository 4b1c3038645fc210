"""Find a record for a reader who asks for its scans."""

from typing import Any

from django.http import Http404

from archive.models import Record
from archive.models.visibility import draft_kinds
from archive.search import Reader


def with_scans_for(reader: Reader, **conditions: Any) -> Record:
    """Of the records that meet the conditions, the one whose scans the reader sees best. Or else a 404."""
    records = Record.objects.visible_to(reader).only("kind", "published", "closed_until", "scans_in_force")
    found = list(records.filter(**conditions))
    for record in found:
        record.is_seen_whole = record.kind in draft_kinds(reader)
    if not (allowed := [record for record in found if record.shows_scans]):
        raise Http404
    return max(allowed, key=lambda record: record.gives_originals)
