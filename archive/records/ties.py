"""Keep a record's ties, its parent and its links, while their targets are deleted.

A link to a deleted record is set aside. A part of one stands under its nearest ancestor that exists. Both are
noted as `SuspendedTie`s, and return when the target does, in whatever order records are recovered.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import Any

from django.db.models import Q

from archive.models import Record, SuspendedTie, bulk, tree
from archive.records.revisions import revisions_of
from archive.records.states import State, load
from archive.records.writer import Writer


class Ties:
    """The ties that are possible once the records `going` are deleted and those `returning` are back."""

    def __init__(self, going: Collection[int] = (), returning: Collection[int] = ()) -> None:
        self._exists = dict.fromkeys(going, False) | dict.fromkeys(returning, True)
        self._parents_of_deleted: dict[int, int | None] = {}

    def settle(self, states: dict[int, State]) -> dict[int, State]:
        """The records' states with the ties that are possible. The others are stored as suspended."""
        stored = SuspendedTie.objects.filter(record_id__in=list(states))
        suspended = defaultdict(list)
        for tie in stored:
            suspended[tie.record_id].append(tie)
        self._look_up(link["target_id"] for state in states.values() for link in state["links"])
        waiting: list[SuspendedTie] = []
        settled = {
            pk: state
            | self._links(pk, state, suspended[pk], waiting)
            | self._place(pk, state, suspended[pk], waiting)
            for pk, state in states.items()
        }
        stored.delete()
        bulk.insert(waiting)
        return settled

    def update(self, writer: Writer, ids: Iterable[int]) -> None:
        """Settle the ties of these stored records. A change gets a revision that is marked as automatic."""
        for batch in bulk.batches(dict.fromkeys(ids)):
            found = load(batch)
            for pk, state in self.settle({pk: found[pk].state for pk in batch if pk in found}).items():
                changed = [name for name, value in state.items() if value != found[pk].state[name]]
                writer.stage(found[pk], state, marks={"automatic": changed})
            writer.flush()

    def due(self) -> list[int]:
        """The stored records that have a suspended tie to take up, or a nearer ancestor to stand under."""
        existing = Record.objects.values("pk")
        ties = SuspendedTie.objects.filter(record_id__in=existing)
        places = ties.filter(link__isnull=True).order_by().values_list("target_id", "stand_in_id").distinct()
        nearer = {target for target, stand_in in places if self._nearest(target) != stand_in}
        due = ties.filter(Q(target_id__in=existing) | Q(target_id__in=bulk.among(nearer)))
        return list(due.values_list("record_id", flat=True))

    def _links(
        self, pk: int, state: State, suspended: list[SuspendedTie], waiting: list[SuspendedTie]
    ) -> State:
        links = [*state["links"], *(tie.link for tie in suspended if tie.link)]
        possible = []
        for link in {(link["target_id"], link["relation"]): link for link in links}.values():
            if self._is_there(link["target_id"]):
                possible.append(link)
            else:
                waiting.append(SuspendedTie(record_id=pk, target_id=link["target_id"], link=link))
        return {"links": possible}

    def _place(
        self, pk: int, state: State, suspended: list[SuspendedTie], waiting: list[SuspendedTie]
    ) -> State:
        parent, position = _own_place(state, suspended)
        if (nearest := self._nearest(parent)) == parent:
            return {"parent_id": parent, "position": position}
        waiting.append(SuspendedTie(record_id=pk, target_id=parent, position=position, stand_in_id=nearest))
        return {} if nearest == state["parent_id"] else {"parent_id": nearest, "position": 0}

    def _nearest(self, pk: int | None) -> int | None:
        """The record itself if it exists, or else its nearest ancestor that does."""
        for _level in range(tree.MAX_DEPTH):
            if pk is None or self._is_there(pk):
                return pk
            if pk not in self._parents_of_deleted:
                last = revisions_of(Record(pk=pk)).first()
                suspended = SuspendedTie.objects.filter(record_id=pk)
                self._parents_of_deleted[pk] = _own_place(last.state if last else {}, suspended)[0]
            pk = self._parents_of_deleted[pk]
        return None

    def _is_there(self, pk: int) -> bool:
        self._look_up([pk])
        return self._exists[pk]

    def _look_up(self, ids: Iterable[int]) -> None:
        if unknown := {pk for pk in ids if pk not in self._exists}:
            found = set(Record.objects.filter(pk__in=bulk.among(unknown)).values_list("pk", flat=True))
            self._exists |= {pk: pk in found for pk in unknown}


def _own_place(state: State, suspended: Iterable[SuspendedTie]) -> tuple[Any, int]:
    """A record's parent and position: the suspended ones, unless an editor has moved it somewhere else."""
    for tie in suspended:
        if not tie.link and tie.stand_in_id == state.get("parent_id"):
            return tie.target_id, tie.position
    return state.get("parent_id"), state.get("position", 0)
