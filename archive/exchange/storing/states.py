"""Records as flat states: read a batch at a time, and written a batch at a time."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from django.utils import timezone

from archive import bulk, history
from archive.exchange.storing.merging import ABSENT, flat, unflat
from archive.history import PARTS, State
from archive.models import Dating, Record, Revision, tree

_NAMING = {"place_id": "place", "collection_id": "collection", "person_id": "person"}
_WRITTEN = [one.name for one in Record._meta.concrete_fields if one.name not in ("id", "created", "dated_by")]

Instances = Callable[[str, int | None], Any]  # a person, place or collection by its model's name and its id


@dataclass
class Held:
    """A record with its lists."""

    record: Record
    parts: dict[str, list[Any]] = field(default_factory=dict)
    state: State = field(default_factory=dict)

    @property
    def datings(self) -> list[Dating]:
        return self.parts.get("datings", [])


@cache
def empty_state() -> State:
    return flat(history.snapshot(Record(), {}))


def load(ids: Iterable[int]) -> dict[int, Held]:
    """Those that exist, locked."""
    records = list(Record.objects.filter(pk__in=list(ids)).order_by("pk").select_for_update())
    parts: dict[int, dict[str, list[Any]]] = {record.pk: defaultdict(list) for record in records}
    for name, model in PARTS.items() if records else ():
        rows: Any = model._default_manager.filter(record__in=list(parts))
        for row in rows:
            parts[row.record_id][name].append(row)
    return {one.pk: Held(one, parts[one.pk], flat(history.snapshot(one, parts[one.pk]))) for one in records}


def build(pk: int, state: State, before: Held | None, instances: Instances) -> Held:
    """The record as it would be in this state, with all that is derived from it. Stores nothing."""
    values = unflat(state)
    record = Record(pk=pk, version=before.record.version if before else 0)
    record.__dict__.update({name: value for name, value in values.items() if name not in PARTS})
    record.position = record.position if record.parent_id else 0
    _attach(record, instances)
    is_moved = before is not None and before.record.place_id != record.place_id
    parts = {}
    for name, model in PARTS.items():
        if before and values[name] == before.state[name] and not (name == "datings" and is_moved):
            parts[name] = before.parts[name]
        else:
            parts[name] = [model(record=record, **row) for row in values[name]]
            _COMPLETE.get(name, _nothing)(parts[name], before.parts[name] if before else [], instances)
    for involvement in parts["involvements"]:
        _attach(involvement, instances)
    parts["datings"].sort(key=lambda dating: not dating.preferred)
    record.derive(parts["datings"], [*parts["sections"], *parts["involvements"]])
    return Held(record, parts, flat(history.snapshot(record, parts)))


def _attach(instance: Any, instances: Instances) -> None:
    for attname, name in _NAMING.items():
        if pk := instance.__dict__.get(attname):
            setattr(instance, name, instances(name, pk))


def _complete_datings(datings: list[Dating], old: list[Dating], instances: Instances) -> None:
    """They keep the ids that the API has given out, and a review holds only for the reading it saw."""
    chosen = next((dating for dating in datings if dating.preferred), datings[0] if datings else None)
    datings.sort(key=lambda dating: dating is not chosen)
    if datings and len(datings) < len(old):  # those that go must not hand their ids to those that stay
        wordings = {dating.text for dating in datings}
        old = sorted(old, key=lambda one: one.text not in wordings)
    for number, dating in enumerate(datings):
        dating.preferred = dating is chosen
        if number < len(old):
            dating.pk = old[number].pk
            seen = next((one for one in old if one.text == dating.text), old[number])
            if seen.reviewed:
                dating.status, dating.earliest, dating.latest = seen.status, seen.earliest, seen.latest
        _attach(dating, instances)
        dating.normalise()


def _complete_sections(sections: list[Any], old: list[Any], instances: Instances) -> None:
    for position, section in enumerate(sections, 1):
        section.position = position


def _nothing(rows: list[Any], old: list[Any], instances: Instances) -> None:
    pass


_COMPLETE = {"datings": _complete_datings, "sections": _complete_sections}


def changes_between(before: State, after: State) -> dict[str, list[Any]]:
    pairs = {name: [before.get(name, ABSENT), after.get(name, ABSENT)] for name in before | after}
    return {name: pair for name, pair in pairs.items() if pair[0] != pair[1]}


def write(
    changes: Sequence[tuple[Held | None, Held]], user: history.Editor, comment: str, is_undoing: bool = False
) -> dict[int, int]:
    """Store each record as it is after its change, with a revision. Returns those, by record."""
    now = timezone.now()
    for _before, after in changes:
        after.record.created = after.record.modified = now  # an update leaves `created` out
        after.record.version += 1
        for dating in after.datings:
            dating.record_kind, dating.record_published = after.record.kind, after.record.published
    bulk.insert([after.record for before, after in changes if before is None])
    bulk.update([after.record for before, after in changes if before], _WRITTEN)
    for name, model in PARTS.items():
        replaced = [
            (before, after)
            for before, after in changes
            if not before or before.parts[name] is not after.parts[name]
        ]
        if old := [after.record.pk for before, after in replaced if before and before.parts[name]]:
            model._default_manager.filter(record__in=old).delete()
        rows = [row for _before, after in replaced for row in after.parts[name]]
        bulk.assign_ids([row for row in rows if row.pk is None])
        bulk.insert(rows)
    shown = ("kind", "published")
    if moved := [
        a.record.pk for b, a in changes if b and any(b.state[name] != a.state[name] for name in shown)
    ]:
        Record.objects.filter(pk__in=moved).show_in_datings()
    tree.inherit(Record, [after.record.pk for before, after in changes if before or after.record.parent_id])
    actions = [
        (after, Revision.Action.CHANGED if before else Revision.Action.CREATED) for before, after in changes
    ]
    return keep_history(actions, user, comment, is_undoing)


def keep_history(
    actions: list[tuple[Held, Revision.Action]], user: history.Editor, comment: str, is_undoing: bool = False
) -> dict[int, int]:
    """Returns each record's new revision, by id. An undoing is marked, as it is no editor's will."""
    now, mark = timezone.now(), {"undone": True} if is_undoing else {}
    revisions = [
        Revision(
            model=history.label_of(Record),
            object_id=held.record.pk,
            action=action.value,
            at=now,
            user_id=user.pk if user else None,
            comment=comment,
            state=unflat(held.state) | mark,
        )
        for held, action in actions
    ]
    bulk.assign_ids(revisions)
    bulk.insert(revisions)
    return {revision.object_id: revision.pk for revision in revisions}
