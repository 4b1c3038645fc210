"""The items of the repository, published records and withdrawn identifiers, by their datestamps.

A record's datestamp is the latest among the sets that changed it and the sets that added records at or below
its id. See `archive.datestamps`.
"""

import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from django.db.models import Exists, Max, Min, OuterRef, Q, QuerySet, Value
from django.db.models.functions import Coalesce

from archive.models import Change, ChangeSet, Record, Withdrawal
from archive.models.record import links_for

_STAMPING = timedelta(minutes=1)  # far longer than a stamp can take from the clock to its commit


class Item(NamedTuple):
    row: Any  # a Record or a Withdrawal
    stamp: datetime

    @property
    def is_deleted(self) -> bool:
        return isinstance(self.row, Withdrawal)


class Place(NamedTuple):
    """The last item sent. The records come first, then the withdrawals, each by id."""

    is_deleted: bool = False
    id: int = 0


@dataclass(frozen=True)
class Selection:
    now: datetime  # the datestamp of whatever has none yet
    since: datetime | None = None
    before: datetime | None = None
    set_spec: str = ""


def find(identifier: str, now: datetime) -> Item | None:
    records = list(_published(is_whole=True).filter(identifier=identifier))
    items = _stamped(records, now) or _deleted(_withdrawals().filter(identifier=identifier), now)
    return items[0] if items else None


def page(selection: Selection, after: Place, size: int, is_whole: bool) -> list[Item]:
    """`is_whole` loads all that a record's metadata needs, and not just its header."""
    items: list[Item] = []
    if not after.is_deleted:
        ids: list[int] = []
        for some in _selected_ids(selection, after.id):
            ids += some[: size - len(ids)]
        items = _stamped(list(_published(is_whole).filter(pk__in=ids).order_by("pk")), selection.now)
        if len(items) < len(ids):  # one was withdrawn this moment, and a short page would end the list
            return page(selection, after, size, is_whole)
    withdrawals = _selected_withdrawals(selection).filter(pk__gt=after.id if after.is_deleted else 0)
    return items + _deleted(withdrawals.order_by("pk")[: size - len(items)], selection.now)


def _published(is_whole: bool = False) -> QuerySet[Record]:
    records = Record.objects.visible_to(None)
    return (
        records.with_parts(links_for(None)) if is_whole else records.only("identifier", "kind", "collection")
    )


def _withdrawals() -> QuerySet[Withdrawal]:
    """The last of each identifier, unless a published record has it again."""
    same = {"identifier": OuterRef("identifier")}
    later = Withdrawal.objects.filter(**same, pk__gt=OuterRef("pk"))
    return Withdrawal.objects.filter(~Exists(later), ~Exists(_published().filter(**same)))


def _selected_ids(selection: Selection, after: int) -> list[QuerySet[Any, int]]:
    """In order, in parts that each have an index: the changed records, and then those that were added."""
    records = _published().filter(_in_set(selection.set_spec))
    if selection.before:
        later = _sets_too_late(selection.before, selection.now)
        records = records.filter(
            ~Exists(Change.objects.filter(record_id=OuterRef("pk"), change_set__in=later))
        )
        if (first := _first_added(later)) is not None:
            records = records.filter(pk__lt=first)
    ids = records.order_by("pk").values_list("pk", flat=True)
    if not selection.since:
        return [ids.filter(pk__gt=after)]
    recent = _sets_since(selection.since, selection.now)
    is_selected = Exists(records.filter(pk=OuterRef("record_id")))
    changes = Change.objects.filter(record_id__gt=after, change_set__in=recent).filter(is_selected)
    changed = changes.order_by("record_id").values_list("record_id", flat=True).distinct()
    if (first := _first_added(recent)) is None:
        return [changed]
    return [changed.filter(record_id__lt=first), ids.filter(pk__gte=max(first, after + 1))]


def _selected_withdrawals(selection: Selection) -> QuerySet[Withdrawal]:
    withdrawals = _withdrawals().filter(_in_set(selection.set_spec))
    if selection.since:
        withdrawals = withdrawals.filter(change_set__in=_sets_since(selection.since, selection.now))
    if selection.before:
        withdrawals = withdrawals.exclude(change_set__in=_sets_too_late(selection.before, selection.now))
    return withdrawals


def _in_set(spec: str) -> Q:
    if collection := re.fullmatch(r"collection-([0-9]{1,18})", spec):
        return Q(collection_id=int(collection[1]))
    return Q(kind=spec) if spec else Q()


def _sets_since(moment: datetime, now: datetime) -> QuerySet[ChangeSet]:
    stamped = Q(stamp__gte=moment)
    return ChangeSet.objects.filter(stamped | Q(stamp=None) if moment <= now + _STAMPING else stamped)


def _sets_too_late(moment: datetime, now: datetime) -> QuerySet[ChangeSet]:
    """An unstamped set may be getting a stamp from just before `moment`: better sent twice than never."""
    stamped = Q(stamp__gte=moment)
    return ChangeSet.objects.filter(stamped | Q(stamp=None) if moment <= now - _STAMPING else stamped)


def _first_added(sets: QuerySet[ChangeSet]) -> int | None:
    return sets.aggregate(first=Min("first_record"))["first"]


def _stamped(records: list[Record], now: datetime) -> list[Item]:
    """They must be in order of id."""
    if not records:
        return []
    stamp = Max(Coalesce("stamp", Value(now)))
    first, last = records[0].pk, records[-1].pk
    added = ChangeSet.objects.filter(first_record__lte=first).aggregate(last=stamp)["last"]
    arrivals = ChangeSet.objects.filter(first_record__gt=first, first_record__lte=last)
    to_come = list(arrivals.order_by("-first_record").values_list("first_record").annotate(last=stamp))
    changes = Change.objects.filter(record_id__in=[record.pk for record in records]).values_list("record_id")
    changed = dict(changes.annotate(last=Max(Coalesce("change_set__stamp", Value(now)))))
    items = []
    for record in records:
        while to_come and to_come[-1][0] <= record.pk:
            added = max(filter(None, (added, to_come.pop()[1])))
        items.append(Item(record, max(filter(None, (added, changed.get(record.pk))), default=now)))
    return items


def _deleted(withdrawals: QuerySet[Withdrawal], now: datetime) -> list[Item]:
    return [Item(one, one.change_set.stamp or now) for one in withdrawals.select_related("change_set")]
