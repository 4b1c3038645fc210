"""Keep, delete and bring back the states of a record, person, place or collection, one at a time.

These are the released names. The work is done in `archive.records`.
"""

from django.apps import apps
from django.core.exceptions import ValidationError
from django.db import IntegrityError, connections, models, transaction
from django.utils.translation import gettext as _

from archive import records
from archive.models import Record, Revision
from archive.records import Editor, State, Writer, authorities
from archive.records.authorities import present_id
from archive.records.revisions import (
    RevertError,
    action_for,
    label_of,
    lock,
    reserve_deleted_ids,
    revisions_of,
)
from archive.records.states import LISTS as PARTS
from archive.records.states import snapshot

__all__ = [
    "PARTS",
    "Editor",
    "RevertError",
    "State",
    "apps",
    "commit",
    "connections",
    "delete",
    "label_of",
    "lock",
    "present_id",
    "reserve_deleted_ids",
    "revert",
    "revisions_of",
    "snapshot",
]


@transaction.atomic
def commit(instance: models.Model, user: Editor = None, comment: str = "", action: str = "") -> Revision:
    """Keep a revision of what has just been saved through the ORM, unless the last one has that state."""
    if not isinstance(instance, Record):
        return authorities.commit(instance, user, comment, str(action))
    stored, last = records.load([instance.pk])[instance.pk], revisions_of(instance).first()
    action = str(action) or action_for(stored.state, last, Record)
    if last and not action:
        return last
    writer = Writer(user, comment)
    written = writer.stage(stored, {}, action).record
    revision = writer.flush()[instance.pk]
    vars(instance).update(version=written.version, modified=written.modified)
    return revision


@transaction.atomic
def delete(instance: models.Model, user: Editor = None, comment: str = "") -> None:
    """Delete, keeping the last state so that `revert` can recover it."""
    if isinstance(instance, Record):
        records.delete(Writer(user, comment), [instance.pk])
        instance.pk = None  # as Django leaves a deleted instance
    else:
        authorities.delete(instance, user, comment)


def revert(revision: Revision, user: Editor = None) -> models.Model:
    """Bring back a revision's state, as a new revision. A deleted object returns under its old id."""
    try:
        with transaction.atomic():
            if revision.model != label_of(Record):
                return authorities.restore(revision, user)
            records.restore(Writer(user), [revision])
            return Record.objects.get(pk=revision.object_id)
    except IntegrityError as error:
        raise RevertError(
            _("Another entry now has this name or identifier. Change that one first.")
        ) from error
    except ValidationError as error:
        raise RevertError(" ".join(error.messages)) from error
