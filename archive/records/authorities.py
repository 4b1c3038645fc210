"""The history of what records name: people, places and collections, and also attested month starts.

They have no lists, so each is saved through its model and then given a revision here.
"""

from collections.abc import Callable
from typing import Any

from django.apps import apps
from django.utils.translation import gettext as _

from archive.models import Record, Revision
from archive.models.versioned import Versioned
from archive.records import revisions
from archive.records.merging import once_in_a_role
from archive.records.revisions import Editor, NewRevision, RevertError, revisions_of
from archive.records.states import LISTS, State, references, snapshot, upgraded


def commit(
    instance: Any, user: Editor, comment: str, action: str = "", marks: State | None = None
) -> Revision:
    """Keep a revision of the instance as it is stored. Without an `action`, only if it has changed."""
    model = type(instance)
    stored = model._base_manager.select_for_update().filter(pk=instance.pk)
    current, last = stored.get(), revisions_of(instance).first()
    action = action or revisions.action_for(snapshot(current), last, model)
    if last and not action:
        return last
    version = max(getattr(current, "version", 0), (last and last.version) or 0) + 1
    if isinstance(instance, Versioned):
        instance.version = version
        stored.update(version=version)
    new = NewRevision(instance.pk, version, action, snapshot(current) | (marks or {}))
    return revisions.add(model, [new], user, comment)[0]


def delete(instance: Any, user: Editor, comment: str, marks: State | None = None) -> None:
    commit(instance, user, comment, Revision.Action.DELETED.value, marks)
    instance.delete()


def restore(revision: Revision, user: Editor) -> Any:
    """Bring back a revision's state. A deleted object returns under its old id."""
    model = apps.get_model(revision.model)
    found = model._default_manager.select_for_update().filter(pk=revision.object_id).first()
    instance = found or model(pk=revision.object_id)
    for name, value in upgraded(revision.state, model).items():
        setattr(instance, name, value)
    instance.save()
    commit(instance, user, "", Revision.Action.REVERTED.value)
    return instance


def merged_id(model: Any, pk: int) -> int:
    """The id of the one that a person or place has been merged into, or else its own."""
    last = revisions_of(model(pk=pk)).first()
    return merged_id(model, last.state["merged_into"]) if last and "merged_into" in last.state else pk


def present_id(model: Any, pk: int) -> int:
    """The id by which to name it now, following merges. One that has been deleted is recovered."""
    pk = merged_id(model, pk)
    if model._default_manager.filter(pk=pk).exists():
        return pk
    if (last := revisions_of(model(pk=pk)).first()) is None:
        message = _("This state names a %(thing)s that is gone.")
        raise RevertError(message % {"thing": model._meta.verbose_name})
    return restore(last, None).pk


def redirected(state: State, id_now: Callable[[Any, int], int]) -> State:
    """Some fields of a record's state, naming each person, place and collection by its id now."""

    def follow(model: Any, values: State) -> State:
        named = references(model).items()
        return values | {name: id_now(other, values[name]) for name, other in named if values.get(name)}

    lists = {
        name: [follow(model, row) for row in state[name]] for name, model in LISTS.items() if name in state
    }
    if lists.get("involvements") != state.get("involvements"):
        lists["involvements"] = once_in_a_role(lists["involvements"])
    return follow(Record, state) | lists
