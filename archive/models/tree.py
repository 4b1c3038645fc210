"""Records as parts of records.

A part stores only its parent and its position, so an import inserts a tree as fast as a list. Trees are
shallow, and are walked a level at a time.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import Max
from django.db.models.expressions import RawSQL
from django.utils.translation import gettext as _

from archive.models.bulk import batches

UNDATED = 2**31 - 1  # sorts after every day, alike on both databases
MAX_DEPTH = 40  # archives use a dozen levels at most; this keeps an export within XML's limit of nesting
_AT_ONCE = 5000


def ancestors(record: Any) -> Iterator[Any]:
    """The parent first. It ends even if two editors at once have made a circle."""
    for _level in range(MAX_DEPTH):
        if (record := record.parent) is None:
            return
        yield record


def descendant_ids(root: int) -> RawSQL:
    return RawSQL(
        "WITH RECURSIVE below (id) AS (SELECT id FROM archive_record WHERE parent_id = %s "
        "UNION SELECT r.id FROM below JOIN archive_record r ON r.parent_id = below.id) SELECT id FROM below",
        [root],
    )


def below(model: Any, ids: Iterable[int]) -> list[int]:
    """The parts of these records at every level, each once."""
    found: dict[int, None] = {}
    level = list(ids)
    while level := [pk for pk in _parts_of(model, level) if pk not in found]:
        found |= dict.fromkeys(level)
    return list(found)


def check_parent(record: Any) -> None:
    """Refuse a circle, and a tree that is too deep."""
    parents = record._meta.concrete_model._base_manager.values_list("parent_id", flat=True)
    above, depth = record.parent_id, 0
    while above is not None:
        if above == record.pk:
            raise ValidationError(_("A record cannot be a part of itself, or of one of its own parts."))
        if (depth := depth + 1) >= MAX_DEPTH:
            raise too_deep()
        above = parents.filter(pk=above).first()
    level = [record.pk] if record.pk and record.parent_id else []
    while level := list(_parts_of(record._meta.concrete_model, level)):
        if (depth := depth + 1) >= MAX_DEPTH:
            raise too_deep()


def check(model: Any, ids: list[int]) -> None:
    """Refuse a circle or a tree that is too deep, once these records have been stored under new parents."""
    if record := ids and misplaced(model, ids):
        check_parent(record)  # which names a circle as such
        raise too_deep()


def misplaced(model: Any, ids: list[int] | None = None) -> Any:
    """A record that lies too deep or in a circle, if there is one: among and below these, or anywhere."""
    below = "below (id, above) AS (SELECT id, parent_id FROM archive_record WHERE parent_id IS NOT NULL"
    if ids:
        below += (
            f" AND id IN ({', '.join(['%s'] * len(ids))}) "
            "UNION SELECT r.id, r.parent_id FROM below JOIN archive_record r ON r.parent_id = below.id"
        )
    too_far_down = RawSQL(
        f"WITH RECURSIVE {below}), up (id, above, depth) AS (SELECT id, above, 1 FROM below "
        "UNION ALL SELECT up.id, r.parent_id, depth + 1 FROM up "
        "JOIN archive_record r ON r.id = up.above WHERE r.parent_id IS NOT NULL AND depth < %s) "
        "SELECT id FROM up WHERE depth = %s",
        [*(ids or ()), MAX_DEPTH, MAX_DEPTH],
    )
    return model._base_manager.filter(pk__in=too_far_down).first()


def too_deep() -> ValidationError:
    return ValidationError(_("A tree can have at most %(limit)d levels.") % {"limit": MAX_DEPTH})


def next_position(model: Any, parent: int) -> int:
    siblings = model._base_manager.filter(parent=parent)
    return (siblings.aggregate(last=Max("position"))["last"] or 0) + 1


def inherit(model: Any, ids: Iterable[int]) -> None:
    """Point each undated record among and below these to its nearest dated ancestor."""
    level = list(ids)
    _point_at_ancestors(model, level)
    for _level in range(MAX_DEPTH):
        level = _point_at_ancestors(model, list(_parts_of(model, level, sort_earliest=UNDATED)))
        if not level:
            return


def _point_at_ancestors(model: Any, ids: list[int]) -> list[int]:
    """Returns those that changed."""
    changes = defaultdict(list)
    columns = ("pk", "sort_earliest", "dated_by", "parent", "parent__sort_earliest", "parent__dated_by")
    for some in batches(ids, _AT_ONCE):
        for pk, start, stored, parent, parents_start, parents_own in model._base_manager.filter(
            pk__in=some
        ).values_list(*columns):
            inherited = parents_own if parents_start == UNDATED else parent
            if (wanted := inherited if start == UNDATED else None) != stored:
                changes[wanted].append(pk)
    for ancestor, heirs in changes.items():
        for some in batches(heirs, _AT_ONCE):
            model._base_manager.filter(pk__in=some).update(dated_by=ancestor)
    return [pk for heirs in changes.values() for pk in heirs]


def _parts_of(model: Any, ids: list[int], **conditions: Any) -> Iterator[int]:
    for some in batches(ids, _AT_ONCE):
        yield from model._base_manager.filter(parent__in=some, **conditions).values_list("pk", flat=True)
