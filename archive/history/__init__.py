"""Keep every state of a record, person, place or collection, and bring any of them back.

A revision holds a record together with its datings and all its other lists, so that a revert restores what
the editor saw and not one row of it. Derived fields are left out and computed again.
"""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from django.apps import apps
from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import AnonymousUser
from django.core.exceptions import ValidationError
from django.db import IntegrityError, connections, models, transaction
from django.utils.translation import gettext as _

from archive.models import (
    Dating,
    DraftMention,
    Involvement,
    Link,
    Record,
    RemoteImage,
    Revision,
    Scan,
    Section,
)
from archive.models.versioned import Versioned

State = dict[str, Any]
Editor = AbstractBaseUser | AnonymousUser | None
PARTS: dict[str, type[models.Model]] = {
    "datings": Dating,
    "links": Link,
    "scans": Scan,
    "involvements": Involvement,
    "sections": Section,
    "images": RemoteImage,
}


class RevertError(Exception):
    """The old state cannot be brought back; the message says why."""


def snapshot(instance: models.Model, parts: Mapping[str, Iterable[models.Model]] | None = None) -> State:
    """The instance's state as JSON. A record's parts are read from the database unless they are given."""
    state = _own_values(instance)
    if isinstance(instance, Record):
        for name, model in PARTS.items():
            rows = model._default_manager.filter(record=instance) if parts is None else parts.get(name, ())
            state[name] = [_own_values(row) for row in rows]
    return state


def revisions_of(instance: models.Model) -> models.QuerySet[Revision]:
    """Newest first."""
    return Revision.objects.filter(model=label_of(type(instance)), object_id=instance.pk)


def label_of(model: type[models.Model]) -> str:
    return (model._meta.concrete_model or model)._meta.label_lower


def lock(model: type[models.Model], pk: Any) -> bool:
    """Hold the row until the transaction ends. False if there is no such row."""
    return bool(model._base_manager.select_for_update().filter(pk=pk).order_by().values_list("pk"))


def commit(instance: models.Model, user: Editor = None, comment: str = "", action: str = "") -> Revision:
    """Record the state just saved. Call it once per change, in the change's transaction."""
    state, last = snapshot(instance), revisions_of(instance).first()
    if last and last.state == state and not action:
        return last
    if isinstance(instance, Versioned):
        instance.version += 1
        type(instance)._base_manager.filter(pk=instance.pk).update(version=instance.version)
    if isinstance(instance, Record):
        DraftMention.note([state])
    return Revision.objects.create(
        model=label_of(type(instance)),
        object_id=instance.pk,
        action=action or (Revision.Action.CHANGED if last else Revision.Action.CREATED),
        user_id=user.pk if user else None,
        comment=comment,
        state=state,
    )


@transaction.atomic
def delete(instance: models.Model, user: Editor = None, comment: str = "") -> None:
    """Delete, keeping the last state so that `revert` can recover it."""
    revision = commit(instance, user, comment, Revision.Action.DELETED)
    if isinstance(instance, Record):  # other records' links to this one go with it
        backlinks = instance.backlinks.exclude(record=instance)
        revision.state["backlinks"] = list(backlinks.values("record_id", "relation"))
        revision.state["parts"] = list(instance.parts.values_list("pk", "position"))
        revision.save()
        for part in instance.parts.order_by("position", "pk"):  # they stay, one level up
            _move(part, instance.parent_id, 0, user, comment)
    instance.delete()


def revert(revision: Revision, user: Editor = None) -> models.Model:
    """Bring back a revision's state, as a new revision. A deleted object returns under its old id."""
    model = apps.get_model(revision.model)
    try:
        with transaction.atomic():
            instance = model._default_manager.select_for_update().filter(pk=revision.object_id).first()
            state = Revision.objects.get(pk=revision.pk).state  # recovering another may have added ties to it
            if instance is None:
                instance = model(pk=revision.object_id)
                instance.version = revisions_of(instance).count()
                state = state | _ties_at_deletion(instance)
            _restore(instance, state)
            if isinstance(instance, Record):
                _restore_parts(instance, state)
                _take_parts_back(instance, state, user)
            commit(instance, user, action=Revision.Action.REVERTED)
    except IntegrityError as error:
        raise RevertError(
            _("Another entry now has this name or identifier. Change that one first.")
        ) from error
    except ValidationError as error:
        raise RevertError(" ".join(error.messages)) from error
    return instance


def _ties_at_deletion(instance: models.Model) -> State:
    """Other records' ties to a deleted one come back with it, whichever of its states is recovered."""
    deletion = _deletion_of(instance.pk) if isinstance(instance, Record) else None
    return {name: deletion.state.get(name, []) for name in ("backlinks", "parts")} if deletion else {}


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


@cache
def _kept_fields(model: type[models.Model]) -> list["models.Field[Any, Any]"]:
    return [
        field
        for field in model._meta.concrete_fields
        if (field.editable or field.name in ("override_range", "imported"))
        and field.name not in ("id", "record")
    ]


def _own_values(instance: models.Model) -> State:
    values = {field.attname: getattr(instance, field.attname) for field in _kept_fields(type(instance))}
    if isinstance(instance, Scan):
        values["file"] = str(instance.file)
    return values


def _restore(instance: models.Model, state: State) -> None:
    for field in _kept_fields(type(instance)):
        value = state.get(field.attname, field.get_default())  # a state may be older than a field
        if field.name == "parent" and value is not None:
            waiting = [instance.pk, state["position"]]
            value = value if _exists_or_is_told(value, "parts", waiting) else None
        elif field.is_relation and value is not None:
            value = present_id(field.related_model, value)
        setattr(instance, field.attname, value)
    instance.save()


def present_id(model: Any, pk: int) -> int:
    """What an old state names may since have been deleted, or merged into another. Returns its id now."""
    if model._default_manager.filter(pk=pk).exists():
        return pk
    last = Revision.objects.filter(model=label_of(model), object_id=pk).first()
    if last is None:
        raise RevertError(
            _("This state names a %(thing)s that is gone.") % {"thing": model._meta.verbose_name}
        )
    if "merged_into" in last.state:
        return present_id(model, last.state["merged_into"])
    return revert(last).pk


def _restore_parts(record: Record, state: State) -> None:
    for name, model in PARTS.items():
        model._default_manager.filter(record=record).delete()
        for values in state.get(name, ()):
            backlink = {"record_id": record.pk, "relation": values.get("relation")}
            if model is not Link or _exists_or_is_told(values["target_id"], "backlinks", backlink):
                _restore(model(record=record), values)
    for backlink in state.get("backlinks", ()):
        link = {"target_id": record.pk, "relation": backlink["relation"]}
        if _exists_or_is_told(backlink["record_id"], "links", link):
            Link.objects.get_or_create(target=record, **backlink)
    record.refresh_derived()


def _take_parts_back(record: Record, state: State, user: Editor) -> None:
    """Those that its deletion moved up, unless an editor has since put them somewhere else."""
    for pk, position in state.get("parts", ()):
        if part := Record.objects.filter(pk=pk).first():
            if part.parent_id in (None, record.parent_id):
                _move(part, record.pk, position, user)
        elif deletion := _deletion_of(pk):
            deletion.state |= {"parent_id": record.pk, "position": position}
            deletion.save()


def _move(part: Record, parent: int | None, position: int, user: Editor, comment: str = "") -> None:
    part.parent_id, part.position = parent, position
    part.save()
    commit(part, user, comment)


def _exists_or_is_told(pk: int, name: str, tie: Any) -> bool:
    """Whether the record exists. A deleted one gets the tie into its last state, for when it is recovered."""
    if Record.objects.filter(pk=pk).exists():
        return True
    deletion = _deletion_of(pk)
    if deletion and tie not in deletion.state.setdefault(name, []):
        deletion.state[name].append(tie)
        deletion.save()
    return False


def _deletion_of(pk: int) -> Revision | None:
    return revisions_of(Record(pk=pk)).filter(action=Revision.Action.DELETED).first()
