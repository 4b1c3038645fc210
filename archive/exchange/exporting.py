"""Export records, a batch at a time."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

from django.db import models
from django.db.models import QuerySet

from archive import history
from archive.exchange import formats
from archive.exchange.entry import SHORT_TEXTS, TEXTS, Values
from archive.exchange.own import dating_fields
from archive.exchange.tables.own import MAX_EXTRA_COLUMNS
from archive.models import Dating, Record
from calendars import to_edtf

_BATCH = 500
_IDS_AT_ONCE = 10_000

FORMATS = {name: formats.FORMATS[name] for name in ("csv", "xlsx", "jsonl", "tei", "ead")}


def export(records: QuerySet[Record], format: str, links: models.Q | None = None) -> Iterator[bytes]:
    """The file, in pieces. `links` filters the records' links and parents."""
    return _write(format, _Records([records], links or models.Q(), int))


def export_ids(
    ids: list[int], format: str, links: models.Q, progress: Callable[[int], object]
) -> Iterator[bytes]:
    """The same for records that were chosen earlier. Their ids are in order."""
    lots = [
        Record.objects.filter(pk__in=ids[start : start + _IDS_AT_ONCE])
        for start in range(0, len(ids), _IDS_AT_ONCE)
    ]
    return _write(format, _Records(lots, links, progress))


def _write(format: str, records: "_Records") -> Iterator[bytes]:
    write = FORMATS[format].write
    assert write
    return write(records)


class _Records:
    def __init__(
        self, lots: Sequence[QuerySet[Record]], links: models.Q, progress: Callable[[int], object]
    ) -> None:
        self.lots, self.links, self.progress = [lot.order_by("pk") for lot in lots], links, progress

    def in_order(self) -> Iterator[Values]:
        """As they were made."""
        return self._values(self._ids())

    def in_trees(self) -> Iterator[tuple[int, Values]]:
        """A part whose parent is not exported stands at the top."""
        ids = list(self._ids())
        exported, parts = set(ids), defaultdict(list)
        below = Record.objects.filter(parent__isnull=False).order_by("parent", "position", "pk")
        for pk, parent in below.values_list("pk", "parent").iterator():
            if pk in exported and parent in exported:
                parts[parent].append(pk)
        nested = {pk for siblings in parts.values() for pk in siblings}
        depths: dict[int, int] = {}
        for top in sorted(ids, key=nested.__contains__):  # then any that two editors have put in a circle
            waiting = [(top, 0)]
            while waiting:
                pk, depth = waiting.pop()
                if pk not in depths:
                    depths[pk] = depth
                    waiting += [(part, depth + 1) for part in reversed(parts.get(pk, ()))]
        return ((depths[values["id"]], values) for values in self._values(depths))

    def extra_names(self) -> list[str]:
        names: dict[str, None] = {}
        for batch in _in_batches(self._ids()):
            extras = Record.objects.filter(pk__in=batch).order_by("pk").values_list("extra", flat=True)
            for extra in extras:
                if len(names) >= MAX_EXTRA_COLUMNS:
                    return list(names)
                names |= dict.fromkeys(extra)
        return list(names)

    def calendar_ids(self) -> list[str]:
        ids = Dating.objects.order_by().values_list("read_calendar", flat=True).distinct()
        return sorted({id for lot in self.lots for id in ids.filter(record__in=lot.values("pk")) if id})

    def _ids(self) -> Iterator[int]:
        """Many at once, so that a search is made only a few times however many batches follow."""
        for lot in self.lots:
            ids, last = lot.values_list("pk", flat=True), 0
            while window := list(ids.filter(pk__gt=last)[: 100 * _BATCH]):
                last = window[-1]
                yield from window

    def _values(self, ids: Iterable[int]) -> Iterator[Values]:
        for batch in _in_batches(ids):
            found = Record.objects.with_parts(self.links).in_bulk(batch)
            for pk in filter(found.__contains__, batch):
                yield values_of(found[pk]) | ({"public": True} if self.links else {})
            self.progress(len(batch))


def _in_batches(ids: Iterable[int]) -> Iterator[list[int]]:
    remaining = iter(ids)
    while batch := list(islice(remaining, _BATCH)):
        yield batch


def values_of(record: Any) -> Values:
    return {
        "identifier": record.identifier,
        "kind": record.kind,
        **{name: getattr(record, name) for name in (*TEXTS, *SHORT_TEXTS, "subjects", "published")},
        "collection": _named(record.collection),
        "place": _named(record.place),
        "parent": record.visible_parent.identifier if record.visible_parent else "",
        "position": record.position if record.visible_parent else 0,
        "datings": [_dating(dating) for dating in record.all_datings],
        "people": [
            {"id": one.person_id, **_details(one.person), "role": one.role, "written_as": one.written_as}
            for one in record.loaded_involvements
        ],
        "sections": [{"label": one.label, "text": one.text} for one in record.loaded_sections],
        "links": [
            {"identifier": link.target.identifier, "relation": link.relation} for link in record.visible_links
        ],
        "scans": [{"file": scan.file.name, "caption": scan.caption} for scan in record.loaded_scans],
        "images": [
            {"url": one.url, "kind": one.kind, "caption": one.caption} for one in record.loaded_images
        ],
        "extra": record.extra,
        "id": record.pk,
        "version": record.version,
        "created": record.created.isoformat(),
    }


def _details(instance: Any) -> Values:
    return {name: value for name, value in history.snapshot(instance).items() if value not in ("", None)}


def _named(instance: Any) -> Any:
    """Its name, or all its details if it has any."""
    if instance is None:
        return ""
    details = _details(instance)
    return details if len(details) > 1 else instance.name


def _dating(dating: Dating) -> Values:
    """What was said of it, then what is derived from that. An import computes the latter anew."""
    said = {name: getattr(dating, name) for name in dating_fields()} | {"place": _named(dating.place) or None}
    reading = dating.reading
    return {
        "text": dating.text,
        "calendar": dating.calendar,
        **{name: value for name, value in said.items() if value != dating_fields()[name]},
        "read_calendar": dating.read_calendar,
        "earliest": dating.earliest,
        "latest": dating.latest,
        "margin": dating.margin,
        "edtf": to_edtf(reading) if reading else "",
        "status": dating.status,
    }
