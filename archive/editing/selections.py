"""Change or delete many records at once, each with its history."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

from django.apps import apps
from django.db import transaction

from archive import history
from archive.dates import evidence, usual_calendar
from archive.exchange.storing import states
from archive.exchange.storing.states import Held
from archive.history import State
from archive.models import Link, Record, Revision

_BATCH = 500
Progress = Callable[[int], object]


@transaction.atomic
def edit(
    ids: Sequence[int],
    changes_to: Callable[[Held], State],
    user: history.Editor,
    progress: Progress = int,
    comment: str = "",
) -> int:
    """Give each record the values that `changes_to` returns for it. Returns how many were not so already."""
    instances = cache(lambda model, pk: apps.get_model("archive", model).objects.get(pk=pk))
    count = 0
    for batch in _in_batches(ids):
        writes = []
        for pk, held in states.load(batch).items():
            if (state := held.state | changes_to(held)) != held.state:
                writes.append((held, states.build(pk, state, held, instances)))
        states.write(writes, user, comment)
        count += len(writes)
        progress(len(batch))
    return count


def change(ids: Sequence[int], values: State, user: history.Editor, progress: Progress = int) -> int:
    """Returns how many were not so already.

    Beside a record's own fields, `values` may hold a `calendar` for the datings that have none or, with
    `replace_calendars`, for all.
    """
    fields = dict(values)
    calendar, is_replacing = fields.pop("calendar", None), fields.pop("replace_calendars", False)

    def in_calendar(dating: State) -> State:
        is_open = is_replacing or not dating["calendar"]
        return (
            {**dating, "calendar": calendar} if is_open and _may_be_in(dating["text"], calendar) else dating
        )

    def changes_to(held: Held) -> State:
        return (
            fields if calendar is None else {**fields, "datings": [*map(in_calendar, held.state["datings"])]}
        )

    return edit(ids, changes_to, user, progress)


def _may_be_in(wording: str, calendar: str) -> bool:
    """A selection is mixed, and "3 May 1850" is not to be labelled Hijri with the rest."""
    return not calendar or usual_calendar.fits(evidence.weigh(wording, calendar), calendar)


@transaction.atomic
def delete(ids: Sequence[int], user: history.Editor, progress: Progress = int) -> int:
    """The latest first, so that few parts have to be moved up only to be deleted."""
    count = 0
    for batch in _in_batches(sorted(ids, reverse=True)):
        found = states.load(batch)
        wholes = set(Record.objects.filter(parent__in=list(found)).values_list("parent", flat=True))
        _delete_partless({pk: held for pk, held in found.items() if pk not in wholes}, user)
        for pk in sorted(wholes, reverse=True):
            history.delete(Record.objects.get(pk=pk), user)  # anew: deleting its parent may have moved it
        count += len(found)
        progress(len(batch))
    return count


def _delete_partless(records: dict[int, Held], user: history.Editor) -> None:
    """As `history.delete`, for many at once."""
    for link in Link.objects.filter(target__in=list(records)):
        backlink = {"record_id": link.record_id, "relation": link.relation}
        records[link.target_id].state.setdefault("backlinks", []).append(backlink)
    states.keep_history([(held, Revision.Action.DELETED) for held in records.values()], user, "")
    Record.objects.filter(pk__in=list(records)).delete()


def _in_batches(ids: Sequence[int]) -> Iterator[Sequence[int]]:
    return (ids[start : start + _BATCH] for start in range(0, len(ids), _BATCH))
