"""Store and find revisions.

Beside its fields, a revision's state may have these marks:

    undone       an import was being undone, so the change is no editor's will
    automatic    the fields that changed only because another record was deleted or recovered
    created      of a record's deletion: when the record had been made
    merged_into  of a person's or place's deletion: the id of the one that was kept
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import Any, NamedTuple

from django.apps import apps
from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import AnonymousUser
from django.db import connections, models, transaction
from django.utils import timezone

from archive import datestamps
from archive.models import DraftMention, Record, Revision, bulk
from archive.records.states import State, upgraded

Editor = AbstractBaseUser | AnonymousUser | None


class RevertError(Exception):
    """The old state cannot be brought back; the message says why."""


class NewRevision(NamedTuple):
    object_id: int
    version: int
    action: str
    state: State


def add(model: type[models.Model], new: Sequence[NewRevision], user: Editor, comment: str) -> list[Revision]:
    """Store revisions of one model's objects, all with the same time."""
    shared = {"model": label_of(model), "at": timezone.now(), "comment": comment, "user_id": user and user.pk}
    revisions = [bulk.instance(Revision, shared | one._asdict()) for one in new]
    if issubclass(model, Record):
        DraftMention.note(one.state for one in new if not one.state["published"])
    bulk.insert(revisions)
    datestamps.stamp_after_commit()
    return revisions


def revisions_of(instance: models.Model) -> models.QuerySet[Revision]:
    """The instance's revisions, newest first."""
    return Revision.objects.filter(model=label_of(type(instance)), object_id=instance.pk)


def action_for(state: State, last: Revision | None, model: Any) -> str:
    """What a revision with this state would record, or nothing if the last one has it already."""
    if last is None:
        return Revision.Action.CREATED.value
    is_kept = last.action != Revision.Action.DELETED and upgraded(last.state, model) == state
    return "" if is_kept else Revision.Action.CHANGED.value


def histories(ids: Iterable[int]) -> dict[int, list[Revision]]:
    """The revisions of each of these records, oldest first."""
    found = defaultdict(list)
    for revision in Revision.objects.filter(model=label_of(Record), object_id__in=list(ids)).order_by("pk"):
        found[revision.object_id].append(revision)
    return found


def by_editors(revisions: Iterable[Revision], imported: Collection[int | None]) -> list[Revision]:
    """The revisions that someone meant: not these of imports, nor an undoing's, nor automatic ones."""
    unmarked = (one for one in revisions if not one.state.keys() & {"undone", "automatic"})
    return [one for one in unmarked if one.pk not in imported]


def label_of(model: type[models.Model]) -> str:
    return (model._meta.concrete_model or model)._meta.label_lower


def lock(model: type[models.Model], pk: Any) -> bool:
    """Hold the row until the transaction ends. False if there is no such row."""
    return bool(model._base_manager.select_for_update().filter(pk=pk).order_by().values_list("pk"))


def reserve_deleted_ids(using: str, **signal: Any) -> None:
    """A new record must not take the id, and with it the history and address, of a deleted one.

    A restore forgets those ids, and so does SQLite whenever a migration rebuilds a table.
    """
    database = connections[using]
    if Revision._meta.db_table not in database.introspection.table_names():
        return
    revisions = Revision.objects.using(using).order_by()
    with transaction.atomic(using), database.cursor() as cursor:
        for label, last in revisions.values_list("model").annotate(models.Max("object_id")):
            table = apps.get_model(label)._meta.db_table
            if database.vendor == "postgresql":
                sequence = "pg_get_serial_sequence(%s, 'id')"
                is_behind = f"COALESCE(pg_sequence_last_value({sequence}), 0) < %s"
                cursor.execute(f"SELECT setval({sequence}, %s) WHERE {is_behind}", [table, last] * 2)
            else:
                cursor.execute("SELECT COALESCE(MAX(seq), 0) FROM sqlite_sequence WHERE name = %s", [table])
                last = max(last, cursor.fetchone()[0])
                cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
                cursor.execute("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", [table, last])
