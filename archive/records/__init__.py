"""The one way to change records, with their history.

A record's *state* is all that is stated of it, as JSON: the fields that `archive.models.table` marks as kept,
and its lists. `Writer` turns a state into rows and a revision; everything else here prepares states for it.
"""

from archive.records.deleting import delete, restore
from archive.records.revisions import Editor
from archive.records.states import Loaded, State, load
from archive.records.writer import Writer

__all__ = ["Editor", "Loaded", "State", "Writer", "delete", "load", "restore"]
