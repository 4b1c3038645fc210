"""Recognise the rows of this archive's own exports by their stamps, whatever their identifiers now are."""

from collections.abc import Iterable

from archive.exchange.entry import Entry
from archive.exchange.storing import bases
from archive.models import Record, bulk
from archive.records.revisions import histories


def recognise(entries: Iterable[Entry]) -> None:
    """Tell each stamp that is of one of our records what that record was called, and is called now."""
    stamps = [(entry, entry.stamp) for entry in entries if entry.stamp and entry.stamp.id]
    ids = {stamp.id for _entry, stamp in stamps}
    stored = Record.objects.filter(pk__in=bulk.among(ids)).values_list(
        "pk", "created", "identifier", "version"
    )
    known = {pk: (created.isoformat(), identifier, version) for pk, created, identifier, version in stored}
    past = histories(stamp.id for _entry, stamp in stamps if known.get(stamp.id, ())[2:] != (stamp.version,))
    for pk, (*_earlier, last) in past.items():
        if pk not in known and "undone" not in last.state:  # an editor has deleted it
            known[pk] = (last.state.get("created", ""), last.state["identifier"], 0)
    for entry, stamp in stamps:
        created, identifier, _version = known.get(stamp.id, ("", "", 0))
        if created and created == stamp.created:
            possible = bases.having_version(past[stamp.id], stamp.version)
            stamp.known_as = [identifier, *(one.state["identifier"] for one in possible)]
            stamp.is_renamed = entry.identifier not in stamp.known_as


def times_made(ids: Iterable[int]) -> dict[int, str]:
    """When each of these records was made, as a stamp says it."""
    found = Record.objects.filter(pk__in=bulk.among(set(ids))).values_list("pk", "created")
    return {pk: created.isoformat() for pk, created in found}
