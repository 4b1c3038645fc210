"""Take an import back, all or nothing, sparing what has been done since."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from django.apps import apps
from django.db.models import ProtectedError
from django.utils import timezone
from django.utils.translation import gettext as _

from archive import history
from archive.exchange.importing import alone
from archive.exchange.report import KEPT_LINES, field_name
from archive.exchange.storing import bases, states
from archive.exchange.storing.merging import merge
from archive.history import State
from archive.models import Collection, Delivery, Finding, Import, Link, Person, Place, Record, Revision, tree

_BATCH = 500


class CannotUndo(Exception):
    pass


@dataclass
class Undone:
    counts: Counter[str] = field(default_factory=lambda: Counter(removed=0, restored=0, spared=0))
    spared: list[tuple[str, str]] = field(default_factory=list)  # each record's identifier, and why


def undo(
    pk: int, user: history.Editor = None, progress: Callable[[int], object] = lambda rows: None
) -> Undone:
    with alone():
        batch = Import.objects.filter(pk=pk).first()
        if batch is None or batch.undone_at:
            raise CannotUndo(_("There is no import %d, or it has been undone already.") % pk)
        undoing = _Undoing(batch, user, progress)
        undoing.run()
        batch.undone_at = timezone.now()
        batch.report["undone"] = {
            "counts": undoing.result.counts,
            "spared": undoing.result.spared[:KEPT_LINES],
        }
        batch.save()
        _remove_unused_authorities(user, undoing.comment)
    return undoing.result


class _Undoing:
    def __init__(self, batch: Import, user: history.Editor, progress: Callable[[int], object]) -> None:
        self.batch, self.user, self.progress = batch, user, progress
        self.comment = _("Import %d undone") % batch.pk
        self.result = Undone()
        self.instances = lru_cache(maxsize=5000)(
            lambda model, pk: apps.get_model("archive", model).objects.get(pk=pk)
        )
        self.present_id = lru_cache(maxsize=5000)(history.present_id)

    def run(self) -> None:
        created = set(self.batch.deliveries.filter(changes__isnull=True).values_list("record", flat=True))
        changed = set(self.batch.deliveries.values_list("record", flat=True)) - created
        for ids in _in_batches(changed):
            self._restore(ids)
            self.progress(len(ids))
        removable = {pk for ids in _in_batches(created) for pk in self._untouched(ids)}
        self._spare_what_others_need(removable)
        for ids in _in_batches(removable):
            self._remove(ids)
            self.progress(len(ids))
        self._delete_again(self.batch.report.get("recovered", []))
        self._restore_authorities()
        self.batch.findings.update(state=Finding.State.OPEN, batch=None, checked=None)  # proposals again
        if record := changed and tree.misplaced(Record):
            raise CannotUndo(_("“%s” would become a part of itself. Move it first.") % record)

    def _spare(self, identifier: str, reason: str) -> None:
        self.result.counts["spared"] += 1
        self.result.spared.append((identifier, reason))

    def _restore(self, ids: list[int]) -> None:
        """The merge of an import, from what it left back to what it found."""
        deliveries = self.batch.deliveries.filter(record__in=ids)
        left: dict[int, State] = {pk: {} for pk in ids}
        found: dict[int, State] = {pk: {} for pk in ids}
        for pk, changes in deliveries.order_by("pk").values_list("record", "changes"):
            for name, (before, after) in (changes or {}).items():
                found[pk].setdefault(name, before)
                left[pk][name] = after
        writes = []
        for pk, held in states.load(ids).items():
            state, conflicts = merge(self._as_of_now(left[pk]), self._as_of_now(found[pk]), held.state)
            if conflicts:
                names = ", ".join(map(field_name, conflicts))
                self._spare(held.record.identifier, _("Changed since, and left as it is: %s.") % names)
            if state != held.state:
                writes.append((held, states.build(pk, state, held, self.instances)))
        states.write(writes, self.user, self.comment, is_undoing=True)
        self.result.counts["restored"] += len(writes)
        deliveries.delete()

    def _as_of_now(self, state: State) -> State:
        """What it names may have been merged or deleted since."""

        def with_present(values: State, name: str, model: Any) -> State:
            return {**values, name: self.present_id(model, values[name])} if values.get(name) else values

        def exists(pk: int) -> bool:
            return Record.objects.filter(pk=pk).exists()

        state = with_present(with_present(dict(state), "place_id", Place), "collection_id", Collection)
        for name, key, model in (("datings", "place_id", Place), ("involvements", "person_id", Person)):
            if name in state:
                state[name] = [with_present(one, key, model) for one in state[name]]
        if "links" in state:
            state["links"] = [link for link in state["links"] if exists(link["target_id"])]
        if state.get("parent_id") and not exists(state["parent_id"]):
            state["parent_id"] = None
        return state

    def _untouched(self, ids: list[int]) -> Iterator[int]:
        """Of the records that it made, those that are still as it left them."""
        last = dict(
            self.batch.deliveries.filter(record__in=ids, revision__isnull=False).values_list(
                "record", "revision"
            )
        )
        left = Revision.objects.in_bulk(last.values())
        for pk, held in states.load(ids).items():
            if held.state == bases.state_of(left[last[pk]]):
                yield pk
            else:
                self._spare(held.record.identifier, _("Changed since, so it is kept."))

    def _spare_what_others_need(self, removable: set[int]) -> None:
        """A record that stays keeps its parent, and the records that it links to."""
        needs: dict[int, list[int]] = {}
        parents = Record.objects.filter(parent__isnull=False).values_list("pk", "parent")
        for ties in (parents, Link.objects.values_list("record", "target")):
            for pk, needed in ties.iterator():
                if needed in removable:
                    needs.setdefault(pk, []).append(needed)
        staying = [pk for pk in needs if pk not in removable]
        while staying:
            for needed in removable.intersection(needs.get(staying.pop(), ())):
                removable.remove(needed)
                staying.append(needed)
                identifier = Record.objects.values_list("identifier", flat=True).get(pk=needed)
                self._spare(identifier, _("A record that stays is part of it or links to it, so it is kept."))

    def _remove(self, ids: list[int]) -> None:
        gone = list(states.load(ids).values())
        states.keep_history(
            [(held, Revision.Action.DELETED) for held in gone], self.user, self.comment, is_undoing=True
        )
        Delivery.objects.filter(record__in=ids, batch=self.batch).delete()
        Record.objects.filter(pk__in=ids).delete()
        self.result.counts["removed"] += len(gone)

    def _delete_again(self, deletions: list[int]) -> None:
        """What --overwrite brought back."""
        for deletion in Revision.objects.filter(pk__in=deletions):
            held = states.load([deletion.object_id]).get(deletion.object_id)
            if held and held.state.items() <= bases.state_of(deletion).items():
                history.delete(held.record, self.user, self.comment)
                self.result.counts["removed"] += 1

    def _restore_authorities(self) -> None:
        for revision in _revisions(self.batch.authorities[::-1]):
            instance = revision.action == Revision.Action.CHANGED and _subject_of(revision)
            if instance:
                found = history.revisions_of(instance).filter(pk__lt=revision.pk)[0].state
                state, _conflicts = merge(revision.state, found, history.snapshot(instance))
                instance.__dict__.update(state)
                instance.save()
                history.commit(instance, self.user, self.comment)


def _remove_unused_authorities(user: history.Editor, comment: str) -> None:
    """Those that undone imports made and no one has changed. One may have been in use until now."""
    undone = Import.objects.filter(undone_at__isnull=False).values_list("authorities", flat=True)
    for revision in _revisions([pk for revisions in undone for pk in revisions]):
        instance = revision.action == Revision.Action.CREATED and _subject_of(revision)
        if instance and _is_as_made(instance, revision) and not _was_recovered(instance):
            try:
                history.delete(instance, user, comment)
            except ProtectedError:
                continue


def _is_as_made(instance: Any, revision: Revision) -> bool:
    """A state may be older than a field."""
    return history.snapshot(instance) == history.snapshot(type(instance)()) | revision.state


def _was_recovered(instance: Any) -> bool:
    return history.revisions_of(instance).filter(action=Revision.Action.REVERTED).exists()


def _revisions(ids: list[int]) -> Iterator[Revision]:
    for start in range(0, len(ids), _BATCH):
        found = Revision.objects.in_bulk(some := ids[start : start + _BATCH])
        yield from (found[pk] for pk in some)


def _subject_of(revision: Revision) -> Any:
    return apps.get_model(revision.model).objects.filter(pk=revision.object_id).first()


def _in_batches(ids: set[int]) -> Iterator[list[int]]:
    """The latest first, so that parts go before their parents."""
    ordered = sorted(ids, reverse=True)
    return (ordered[start : start + _BATCH] for start in range(0, len(ordered), _BATCH))
