"""What a record's history tells of the state that a file was last in step with."""

from collections.abc import Collection
from itertools import pairwise

from archive.models import Revision
from archive.records.merging import ABSENT, flat
from archive.records.revisions import by_editors
from archive.records.states import State, upgraded


def state_of(revision: Revision) -> State:
    """The revision's flat state, with the fields that have been added since."""
    return flat(upgraded(revision.state))


def having_version(revisions: list[Revision], version: int) -> list[Revision]:
    """The revision with this version or, where the number is unknown, those that may have had it."""
    later = [one for one in revisions if version and (one.version or 0) >= version][:1]
    if later and later[0].version == version:
        return later
    return [one for one in revisions if one.version is None] + later if later else revisions


def likest(states: list[State], theirs: State) -> State | None:
    """The state that differs from theirs in the fewest fields.

    Of two as near it is the earlier, which may find a conflict where there is none, but undoes no edit.
    """

    def distance(state: State) -> int:
        return sum(state.get(name, ABSENT) != value for name, value in theirs.items())

    return min(states, key=distance, default=None)


def status_changes(revisions: list[Revision]) -> list[Revision]:
    """The revisions that published or withdrew a record."""
    return [new for old, new in pairwise(revisions) if old.state["published"] != new.state["published"]]


def was_withdrawn(revisions: list[Revision], imported: Collection[int | None]) -> bool:
    """Whether an editor took it back after it had been published. `imported` are catalogues' revisions."""
    changes = by_editors(status_changes(revisions), imported)
    return bool(changes) and not changes[-1].state["published"]
