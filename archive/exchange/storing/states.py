"""Records as flat states: read a batch at a time, and written a batch at a time."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from django.utils import timezone

from archive import history
from archive.exchange.storing.merging import ABSENT, flat, unflat
from archive.history import PARTS, State
from archive.models import Dating, DraftMention, Record, Revision, bulk, tree

_NAMING = {"place_id": "place", "collection_id": "collection", "person_id": "person"}
_READ_WITH = ("place_id", "collection_id")  # a change to these may change what a wording means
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


def build(
    pk: int,
    state: State,
    before: Held | None,
    instances: Instances,
    normalise: Callable[[Dating], None] = Dating.normalise,
) -> Held:
    """The record as it would be in this state, with all that is derived from it. Stores nothing."""
    values = unflat(state)
    lists = {name: values.pop(name) for name in PARTS}
    values.update(id=pk, version=before.record.version if before else 0)
    record = _instance(Record, values, instances)
    record.position = record.position if record.parent_id else 0
    is_moved = before is not None and any(before.state[name] != state[name] for name in _READ_WITH)
    parts: dict[str, list[Any]] = {}
    for name, rows in lists.items():
        if before and rows == before.state[name] and not (name == "datings" and is_moved):
            parts[name] = before.parts[name]
        elif not rows:
            parts[name] = []
        else:
            parts[name] = [
                _instance(PARTS[name], {**row, "record_id": pk}, instances, record=record) for row in rows
            ]
            if name == "datings":
                _complete_datings(parts[name], before.parts[name] if before else [], normalise)
            elif name == "sections":
                _number(parts[name])
    for involvement in parts["involvements"] if before else ():
        involvement.person = instances("person", involvement.person_id)
    parts["datings"].sort(key=lambda dating: not dating.preferred)
    record.derive(parts["datings"], [*parts["sections"], *parts["involvements"]])
    return Held(record, parts, flat(history.snapshot(record, parts)))


def _instance(model: Any, values: State, instances: Instances, **related: Any) -> Any:
    for attname, name in _NAMING.items():
        if attname in values:
            related[name] = values[attname] and instances(name, values[attname])
    return bulk.instance(model, values, **related)


def _complete_datings(datings: list[Dating], old: list[Dating], normalise: Callable[[Dating], None]) -> None:
    """They keep the ids that the API has given out, and a review holds only for the reading it saw."""
    chosen = next((dating for dating in datings if dating.preferred), datings[0])
    datings.sort(key=lambda dating: dating is not chosen)
    if len(datings) < len(old):  # those that go must not hand their ids to those that stay
        wordings = {dating.text for dating in datings}
        old = sorted(old, key=lambda one: one.text not in wordings)
    for number, dating in enumerate(datings):
        dating.preferred = dating is chosen
        if number < len(old):
            dating.pk = old[number].pk
            seen = next((one for one in old if one.text == dating.text), old[number])
            if seen.reviewed:
                dating.status, dating.earliest, dating.latest = seen.status, seen.earliest, seen.latest
        normalise(dating)


def _number(rows: list[Any]) -> None:
    for position, row in enumerate(rows, 1):
        row.position = position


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
    shared = {
        "model": history.label_of(Record),
        "at": now,
        "user_id": user.pk if user else None,
        "comment": comment,
    }
    revisions = [
        bulk.instance(
            Revision,
            {
                **shared,
                "id": pk,
                "object_id": held.record.pk,
                "action": action.value,
                "state": unflat(held.state) | mark,
            },
        )
        for (held, action), pk in zip(actions, bulk.new_ids(Revision, len(actions)), strict=True)
    ]
    DraftMention.note(held.state for held, _action in actions)
    bulk.insert(revisions)
    return {revision.object_id: revision.pk for revision in revisions}
