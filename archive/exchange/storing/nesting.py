"""Find the records of the parts that a file nests in its entries."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

from django.utils.translation import gettext as _

from archive.exchange.entry import Entry
from archive.exchange.storing import deliveries, parts
from archive.exchange.storing.kinship import are_similar
from archive.models import Delivery, Import, Record, bulk
from archive.models.imports import FROM_A_FILE
from archive.records.revisions import revisions_of

_RIVALS_NAMED = 3


def find_parts(tops: dict[int, Entry]) -> None:
    """Tell each part of these entries, which are given by their records' ids, what it was imported as."""
    for _top, old, new in _trees(tops):
        parts.pair(old, new)
        for part in new.below():
            assert part.entry
            if part.partner:
                part.entry.record_id = part.partner.record_id
            elif part.rivals:
                _doubt(part.entry, part.rivals)


class Nameless:
    """Finds a whole that has no identifier and a corrected title, by its file and its parts."""

    def __init__(self, batch: Import) -> None:
        self._batch = batch

    def records_for(self, entry: Entry) -> Iterator[int]:
        for top, old, new in _trees(dict.fromkeys(self._tops_by_file[entry.file], entry)):
            prefix = entry.identifier.rpartition("-")[0]  # of the identifiers that its format makes up
            if (
                top.key.rpartition("-")[0].endswith(prefix)
                and are_similar(old.title, new.title)
                and parts.hold_the_same(old, new)
            ):
                yield top.record_id

    @cached_property
    def _tops_by_file(self) -> dict[str, list[int]]:
        nested = Delivery.objects.filter(top_id__isnull=False).exclude(batch=self._batch)
        found: dict[str, list[Any]] = defaultdict(list)
        for file, top in nested.order_by().values_list("file", "top_id").distinct():
            found[file].append(top)
        return found


def _trees(tops: dict[int, Entry]) -> Iterable[tuple[Delivery, parts.Part, parts.Part]]:
    """For each that was imported with parts: its last delivery, its tree then, and its tree now."""
    nested = defaultdict(list)
    for delivery in deliveries.in_full(Delivery.objects.filter(top_id__in=bulk.among(tops))):
        nested[delivery.top_id].append(delivery)
    own = Delivery.objects.filter(FROM_A_FILE, record__in=bulk.among(nested), from_export=False)
    for pk, top in {one.record_id: one for one in deliveries.in_full(own)}.items():
        new = parts.as_described(tops[pk])
        yield top, parts.as_delivered(top, nested[pk], new), new


def _doubt(entry: Entry, rivals: list[parts.Part]) -> None:
    """Flag a doubtful part. It starts as a draft if it may be, or hold, one that is not public."""
    last = [revisions_of(Record(pk=one.record_id))[0] for one in rivals[:_RIVALS_NAMED]]
    message = _("This may be “%s”, changed. As that is not sure, it is a new record, and the old one stays.")
    entry.warnings.append(message % "”, “".join(one.state["identifier"] for one in last))
    ids = [one.record_id for rival in rivals for one in (rival, *rival.below())]
    if Record.objects.filter(pk__in=bulk.among(ids), published=True).count() < len(ids):
        for one in entry.with_parts():
            one.starts_as_draft = True
