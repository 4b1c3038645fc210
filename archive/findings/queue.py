"""Keep the review queue's findings in step with their records, and settle them."""

from collections.abc import Sequence

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from archive.findings.judging import Examination
from archive.models import Finding, Import, Record
from archive.models.dating import FOUND_IN_TEXT
from archive.records import Loaded, State

BATCH = 200  # records
_DESCRIBING = ("text", "calendar", "label", "sentence", "against", "doubt")


def open_findings(kinds: Sequence[str]) -> QuerySet[Finding]:
    """Of records of these kinds."""
    return Finding.objects.filter(state=Finding.State.OPEN, record__kind__in=kinds)


@transaction.atomic
def examine(ids: Sequence[int]) -> list[Finding]:
    """Raise what is new in a batch of records and drop what no longer holds. Returns what is open."""
    now = timezone.now()  # before the records are read, so that a change meanwhile counts as later
    parts = ("collection", "datings", "sections", "involvements__person", "findings")
    records = Record.objects.filter(pk__in=ids).defer("search_text", "extra").prefetch_related(*parts)
    new, gone = [], []
    for record in records:
        held = {one.key: one for one in record.findings.all()}
        unreviewed = {one.text for one in held.values() if one.batch_id}
        for finding in Examination(record, unreviewed).findings():
            known = held.pop(finding.key, None)
            if known is None:
                new.append(finding)
            elif known.state == Finding.State.OPEN and _described(known) != _described(finding):
                Finding.objects.filter(pk=known.pk).update(**_described(finding))
        gone += [one.pk for one in held.values() if one.state == Finding.State.OPEN]
    Finding.objects.filter(pk__in=gone, state=Finding.State.OPEN).delete()
    Finding.objects.bulk_create(new, ignore_conflicts=True)
    still_open = open_findings(Record.Kind.values).filter(record__in=ids)
    still_open.update(checked=now)
    return list(still_open.select_related("record"))


def _described(finding: Finding) -> dict[str, str]:
    return {name: getattr(finding, name) for name in _DESCRIBING}


def catch_up(findings: QuerySet[Finding]) -> None:
    """Examine again a batch of the records that have changed since these were raised."""
    stale = findings.filter(Q(checked=None) | Q(checked__lt=F("record__modified")))
    if ids := list(stale.order_by("record_id").values_list("record_id", flat=True).distinct()[:BATCH]):
        examine(ids)


def accept(finding: Finding, calendar: str, held: Loaded, batch: Import | None = None) -> State:
    """Mark it as accepted, and return the change that makes it its record's preferred dating."""
    finding.state, finding.batch = Finding.State.ACCEPTED, batch
    finding.save()
    found = {"text": finding.text, "calendar": calendar, "source": FOUND_IN_TEXT, "preferred": True}
    return {"datings": [found, *(one | {"preferred": False} for one in held.state["datings"])]}


def reject(finding: Finding) -> None:
    finding.state = Finding.State.REJECTED
    finding.save()
