"""What an import tells of itself."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from archive import history
from archive.exchange.ledger import Ledger
from archive.exchange.storing.store import Stored
from archive.history.differences import differences
from archive.models import Record
from archive.records.merging import EXTRA, unflat
from calendars.messages import Kind
from calendars.web.language import current_language

KEPT_LINES = 1000  # of each list, in the stored report; the command prints them all
_PREVIEWED = 20
_LONGEST_VALUE = 60
LISTS = ("changes", "conflicts", "notices", "flags")


class Flag(NamedTuple):
    """A line of one of the report's lists."""

    where: str
    identifier: str
    text: str  # the wording, if it is a date that is flagged
    reason: str


class Report:
    """Close it when done: its lists lie in a temporary file."""

    def __init__(self, remarks: list[str]) -> None:
        self.counts = Counter(created=0, updated=0, unchanged=0, flagged=0)
        self.remarks = remarks
        self.unplaced: Counter[str] = Counter()
        self.first: list[Stored] = []  # for a preview
        self.ledger = Ledger()
        self.import_id: int | None = None

    def flags(self) -> Iterator[Flag]:
        return self.lines("flags")

    def lines(self, name: str) -> Iterator[Flag]:
        return (
            Flag(where, identifier, text, said if isinstance(said, str) else describe_changes(said))
            for where, identifier, text, said in self.ledger.kept(name)
        )

    def add(self, name: str, where: str, identifier: str, said: Any, text: str = "") -> None:
        self.ledger.keep(name, where, identifier, text, said)

    def close(self) -> None:
        self.ledger.close()

    def as_stored(self) -> dict[str, Any]:
        lists = {name: list(islice(self.lines(name), KEPT_LINES)) for name in LISTS}
        return {
            "counts": dict(self.counts),
            "remarks": self.remarks,
            "unplaced": self.unplaced.most_common(),
            **lists,
        }

    def account_for(self, stored: Stored) -> None:
        entry = stored.entry
        about = (entry.where, stored.record.identifier if stored.record else stored.match.key)
        if stored.outcome == "repeated":
            self.add("flags", *about, _("Repeats %s; imported once.") % stored.match.repeats)
            return
        self._count(stored)
        if entry.unplaced:
            self.unplaced += entry.unplaced
        if stored.record and len(self.first) < _PREVIEWED:
            self.first.append(stored)
        if stored.outcome == "deleted":
            self.add("conflicts", *about, _("An editor has deleted this record, and it stays deleted."))
        if stored.changes:
            self.add("changes", *about, stored.changes)
        if stored.conflicts:
            message = _("Both the file and an editor have changed: %s. The editor's version stands.")
            self.add("conflicts", *about, message % ", ".join(map(field_name, stored.conflicts)))
        for remark in entry.remarks:
            self.add("notices", *about, remark)
        flags = [*(("", warning) for warning in entry.warnings), *_flagged_dates(stored)]
        self.counts["flagged"] += bool(flags)
        for text, reason in flags:
            self.add("flags", *about, reason, text)

    def account_for_ties(self, stored: Stored) -> None:
        """The record has been counted once already."""
        about = (stored.entry.where, stored.match.key)
        if stored.changes and self.ledger.noted(f"unchanged {stored.match.record_id}"):
            self.counts.update(updated=1, unchanged=-1)
            self.add("changes", *about, stored.changes)
        for warning in stored.entry.warnings:
            self.add("flags", *about, warning)

    def _count(self, stored: Stored) -> None:
        outcome = "unchanged" if stored.outcome == "deleted" else stored.outcome
        self.counts[outcome] += 1
        if outcome == "unchanged" and stored.entry.values.keys() & {"parent", "links"}:
            self.ledger.note(f"unchanged {stored.match.record_id}", 1)


def _flagged_dates(stored: Stored) -> Iterator[tuple[str, str]]:
    for dating in stored.datings:
        if dating.needs_review:
            reasons = (note for note in dating.all_notes if note.kind in (Kind.ERROR, Kind.CONFLICT))
            yield dating.text, " ".join(note.text(current_language()) for note in reasons)


def field_name(name: str) -> str:
    if name in history.PARTS:
        return str(history.PARTS[name]._meta.verbose_name_plural)
    field: Any = None if name.startswith(EXTRA) else Record._meta.get_field(name)
    return str(field.verbose_name) if field else name.removeprefix(EXTRA)


def describe_changes(changes: dict[str, list[Any]]) -> str:
    before, after = (unflat({name: pair[side] for name, pair in changes.items()}) for side in (0, 1))
    found = differences(Record, before, after)
    return "; ".join(f"{one.label}: “{_cut(one.before)}” → “{_cut(one.after)}”" for one in found)


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}…"
