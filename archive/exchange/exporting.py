"""Export records, a batch at a time."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from django.db import models
from django.db.models import QuerySet

from archive import history
from archive.exchange.entries import SHORT_TEXTS, TEXTS, dating_fields
from archive.exchange.formats import json_lines, spreadsheets, tei
from archive.exchange.formats.table import Values
from archive.models import Dating, Record
from calendars import to_edtf

_BATCH = 500


class Format(NamedTuple):
    suffix: str
    media_type: str
    write: Callable[[Iterator[Values], Callable[[], list[str]]], Iterator[bytes]]


FORMATS = {
    "csv": Format("csv", "text/csv; charset=utf-8", spreadsheets.write_csv),
    "xlsx": Format(
        "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", spreadsheets.write_xlsx
    ),
    "jsonl": Format("jsonl", "application/jsonl; charset=utf-8", json_lines.write),
    "tei": Format("xml", "application/tei+xml; charset=utf-8", tei.write),
}


def export(records: QuerySet[Record], format: str, links: models.Q | None = None) -> Iterator[bytes]:
    """The file, in pieces, in the order in which the records were made. `links` filters their links."""

    def extra_names() -> list[str]:
        names: dict[str, None] = {}
        for extra in records.exclude(extra={}).order_by("pk").values_list("extra", flat=True).iterator(2000):
            names |= dict.fromkeys(extra) if len(names) < spreadsheets.MAX_EXTRA_COLUMNS else {}
        return list(names)

    return FORMATS[format].write(map(values_of, _in_batches(records, links or models.Q())), extra_names)


def _in_batches(records: QuerySet[Record], links: models.Q) -> Iterator[Record]:
    """The ids come from one query, so that a search is made once however many batches follow."""
    ids = records.order_by("pk").values_list("pk", flat=True)
    last = 0
    while window := list(ids.filter(pk__gt=last)[: 100 * _BATCH]):
        last = window[-1]
        for start in range(0, len(window), _BATCH):
            yield from (
                Record.objects.filter(pk__in=window[start : start + _BATCH]).with_parts(links).order_by("pk")
            )


def values_of(record: Any) -> Values:
    return {
        "identifier": record.identifier,
        "kind": record.kind,
        **{name: getattr(record, name) for name in (*TEXTS, *SHORT_TEXTS, "subjects", "published")},
        "collection": _named(record.collection),
        "place": _named(record.place),
        "datings": [_dating(dating) for dating in record.all_datings],
        "links": [
            {"identifier": link.target.identifier, "relation": link.relation} for link in record.visible_links
        ],
        "scans": [{"file": scan.file.name, "caption": scan.caption} for scan in record.loaded_scans],
        "extra": record.extra,
    }


def _named(instance: Any) -> Any:
    """Its name, or all its details if it has any."""
    if instance is None:
        return ""
    details = {name: value for name, value in history.snapshot(instance).items() if value not in ("", None)}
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
