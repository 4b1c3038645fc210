"""Delete records, and bring back their earlier states."""

from collections.abc import Iterable, Sequence
from functools import cache

from django.db import transaction

from archive.models import Link, Record, Revision, bulk
from archive.records import authorities, revisions
from archive.records.revisions import NewRevision
from archive.records.states import load, upgraded
from archive.records.ties import Ties
from archive.records.writer import Progress, Writer, no_progress


@transaction.atomic
def delete(writer: Writer, ids: Iterable[int], progress: Progress = no_progress) -> int:
    """Delete records, keeping each one's last state. Returns how many there were.

    All the states are kept before any row goes, so that the ties among these records are in them.
    """
    going: set[int] = set()
    for batch in bulk.batches(sorted(set(ids))):
        last = [
            NewRevision(
                record.pk,
                record.version + 1,
                Revision.Action.DELETED.value,
                state | writer.marks | {"created": record.created.isoformat()},
            )
            for record, _lists, state in load(batch).values()
        ]
        revisions.add(Record, last, writer.user, writer.comment)
        going.update(one.object_id for one in last)
    Ties(going=going).update(writer, (pk for pk in tied_to(going) if pk not in going))
    for batch in bulk.batches(sorted(going, reverse=True)):  # parts are mostly younger, and so go first
        Record.objects.filter(pk__in=batch).delete()
        progress(len(batch))
    return len(going)


def tied_to(ids: Iterable[int]) -> list[int]:
    """The parts of these records, in their order, and the records that link to them."""
    found: list[int] = []
    for batch in bulk.batches(sorted(ids)):
        parts = Record.objects.filter(parent__in=batch).order_by("parent", "position", "pk")
        found += parts.values_list("pk", flat=True)
        found += Link.objects.filter(target__in=batch).values_list("record", flat=True)
    return found


@transaction.atomic
def restore(writer: Writer, wanted: Sequence[Revision]) -> None:
    """Bring back the states of these revisions, as new ones. A deleted record returns under its old id."""
    present_id = cache(authorities.present_id)
    states = {one.object_id: authorities.redirected(upgraded(one.state), present_id) for one in wanted}
    current = load(states)
    deleted = revisions.histories(states.keys() - current.keys())
    ties = Ties(returning=states)
    for pk, state in ties.settle(states).items():
        state["datings"] = [dating | {"id": None} for dating in state["datings"]]  # each keeps its own review
        if pk in current:
            writer.stage(current[pk], state, Revision.Action.REVERTED.value)
        else:
            writer.stage_new(pk, state, deleted[pk][-1])
    writer.flush()
    if deleted:
        ties.update(writer, ties.due())
