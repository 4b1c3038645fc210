"""Keep every state of a record, place or collection, and bring any of them back.

A revision holds a record together with its datings, links and scans, so that a revert restores what
the editor saw and not one row of it. Derived fields are left out and computed again.
"""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from django.apps import apps
from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import AnonymousUser
from django.db import IntegrityError, models, transaction
from django.utils.translation import gettext as _

from archive.models import Dating, Link, Record, Revision, Scan
from archive.models.versioned import Versioned

State = dict[str, Any]
Editor = AbstractBaseUser | AnonymousUser | None
PARTS: dict[str, type[models.Model]] = {"datings": Dating, "links": Link, "scans": Scan}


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
        revision.save()
    instance.delete()


def revert(revision: Revision, user: Editor = None) -> models.Model:
    """Bring back a revision's state, as a new revision. A deleted object returns under its old id."""
    model = apps.get_model(revision.model)
    try:
        with transaction.atomic():
            instance = model._default_manager.select_for_update().filter(pk=revision.object_id).first()
            if instance is None:
                instance = model(pk=revision.object_id)
                instance.version = revisions_of(instance).count()
            _restore(instance, revision.state)
            if isinstance(instance, Record):
                _restore_parts(instance, revision.state)
            commit(instance, user, action=Revision.Action.REVERTED)
    except IntegrityError as error:
        raise RevertError(
            _("Another entry now has this name or identifier. Change that one first.")
        ) from error
    return instance


@cache
def _kept_fields(model: type[models.Model]) -> list["models.Field[Any, Any]"]:
    return [
        field
        for field in model._meta.concrete_fields
        if (field.editable or field.name in ("override_range", "imported"))
        and field.name not in ("id", "record")
    ]


def _own_values(instance: models.Model) -> State:
    return {
        field.attname: field.value_to_string(instance)
        if isinstance(field, models.FileField)
        else getattr(instance, field.attname)
        for field in _kept_fields(type(instance))
    }


def _restore(instance: models.Model, state: State) -> models.Model:
    for field in _kept_fields(type(instance)):
        value = state.get(field.attname, field.get_default())  # a state may be older than a field
        if field.is_relation and value is not None:
            _recover_if_deleted(field.related_model, value)
        setattr(instance, field.attname, value)
    instance.save()
    return instance


def _recover_if_deleted(model: Any, pk: int) -> None:
    """A place or collection that an old state names may have been deleted since."""
    if model._default_manager.filter(pk=pk).exists():
        return
    last = Revision.objects.filter(model=label_of(model), object_id=pk).first()
    if last is None:
        raise RevertError(
            _("This state names a %(thing)s that is gone.") % {"thing": model._meta.verbose_name}
        )
    revert(last)


def _restore_parts(record: Record, state: State) -> None:
    for name, model in PARTS.items():
        model._default_manager.filter(record=record).delete()
        for values in state.get(name, ()):
            if model is not Link or Record.objects.filter(pk=values["target_id"]).exists():
                _restore(model(record=record), values)
    for link in state.get("backlinks", ()):
        if Record.objects.filter(pk=link["record_id"]).exists():
            Link.objects.get_or_create(target=record, **link)
    record.refresh_derived()
