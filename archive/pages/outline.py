"""A collection's tree: the records that have parts, and the first of those parts, a few levels down."""

from dataclasses import dataclass, field
from typing import NamedTuple

from django.db.models import Exists, F, OuterRef, QuerySet, prefetch_related_objects

from archive.models import Collection, Record
from archive.search import Reader

_ROOTS = 10
_PARTS = 15  # of one record; its own page lists them all
_LEVELS = 3
_MOST = 150
_SHOWN = ("title", "shelfmark", "identifier", "level", "published", "parent", "position")


@dataclass
class Branch:
    record: Record
    parts: list["Branch"] = field(default_factory=list)
    has_more: bool = False


class Outline(NamedTuple):
    roots: list[Branch]
    next: int | None  # the `after` of the next roots

    @property
    def is_one_tree(self) -> bool:
        return len(self.roots) == 1


def outline(reader: Reader, collection: Collection, after: str) -> Outline:
    visible = Record.objects.visible_to(reader).only(*_SHOWN)
    start = int(after) if after.isdecimal() and len(after) < 19 else 0
    # The sum keeps the database off the collection's index: few of its records have parts, and often none.
    tops = visible.alias(held_by=F("collection_id") + 0).filter(held_by=collection.pk, parent=None)
    parents = Record.objects.filter(parent__gt=start).values("parent")
    tops = tops.filter(Exists(visible.filter(parent=OuterRef("pk"))), pk__in=parents).order_by("pk")
    found = [Branch(record) for record in tops[: _ROOTS + 1]]
    roots = level = found[:_ROOTS]
    branches = list(roots)
    for _level in range(_LEVELS):
        level = _grow(visible, level, _MOST - len(branches))
        branches += level
    _mark_unfinished(visible, branches)
    prefetch_related_objects([branch.record for branch in branches], "datings")
    return Outline(roots, roots[-1].record.pk if len(found) > _ROOTS else None)


def _grow(visible: QuerySet[Record], level: list[Branch], room: int) -> list[Branch]:
    """Where room runs out, every branch has its first parts."""
    parents = {branch.record.pk: branch for branch in level}
    parts = visible.filter(parent__in=list(parents), position__lte=_PARTS).order_by("position", "pk")
    grown = []
    for record in parts[:room]:
        grown.append(Branch(record))
        parents[record.parent_id or 0].parts.append(grown[-1])
    return grown


def _mark_unfinished(visible: QuerySet[Record], branches: list[Branch]) -> None:
    ids = [branch.record.pk for branch in branches]
    unseen_parts = visible.filter(parent=OuterRef("pk")).exclude(pk__in=ids)
    unfinished = set(Record.objects.filter(Exists(unseen_parts), pk__in=ids).values_list("pk", flat=True))
    for branch in branches:
        branch.has_more = branch.record.pk in unfinished
