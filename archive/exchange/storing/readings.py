"""Read an entry's dates before it is stored, in the process that reads the file."""

from collections.abc import Iterator
from functools import cache

from archive.exchange.entry import Entry
from archive.models import Dating, Place, Record, bulk
from archive.records.readings import Known, Readings


def foresee(readings: Readings, entry: Entry) -> Iterator[Known]:
    """The readings of an entry's dates without the database, as if no place or collection mattered.

    A dating to which one does not apply will not ask for it.
    """
    for said in entry.values.get("datings", ()):
        if not said.get("override_text"):
            record = _supposed_record(bool(said.get("place") or entry.values.get("place")))
            values = {"imported": not entry.stamp, **said}
            yield readings.read(bulk.instance(Dating, values, place=None, record=record))


@cache
def _supposed_record(has_place: bool) -> Record:
    return bulk.instance(Record, {}, place=Place() if has_place else None, collection=None)
