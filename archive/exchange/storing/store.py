"""Store entries, a batch at a time."""

from dataclasses import dataclass, field
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from archive import history
from archive.exchange.base import MORE
from archive.exchange.entry import Entry, Values
from archive.exchange.ledger import Ledger
from archive.exchange.limits import BadFile
from archive.exchange.plan import Options
from archive.exchange.storing import bases, checks, deliveries, states
from archive.exchange.storing.authorities import Authorities
from archive.exchange.storing.comparing import Comparison, first_state, given_by
from archive.exchange.storing.matching import Match, Matcher, Whole
from archive.exchange.storing.merging import ABSENT
from archive.exchange.storing.readings import Readings
from archive.exchange.storing.resolving import Resolver
from archive.exchange.storing.states import Held
from archive.exchange.storing.ties import Ties
from archive.history import State
from archive.models import Dating, Delivery, Import, Record, Revision, bulk, tree
from calendars import DateError

Nested = tuple[Entry, Whole | None]


@dataclass
class Stored:
    """What became of an entry. It has no record if that was deleted, or if it repeats another."""

    match: Match
    outcome: str  # "created", "updated", "unchanged", "deleted" or "repeated"
    held: Held | None = None
    changes: dict[str, list[Any]] = field(default_factory=dict)  # each as [before, after]
    conflicts: list[str] = field(default_factory=list)

    @property
    def entry(self) -> Entry:
        return self.match.entry

    @property
    def record(self) -> Record | None:
        return self.held.record if self.held else None

    @property
    def datings(self) -> list[Dating]:
        return self.held.datings if self.held else []


class Store:
    def __init__(self, batch: Import, options: Options, user: history.Editor, ledger: Ledger) -> None:
        self.batch, self.options, self.user, self.ledger = batch, options, user, ledger
        self.comment = _("Import %(number)d, from %(file)s") % {"number": batch.pk, "file": batch.file}
        self.authorities = Authorities(batch, user, self.comment)
        self.matcher = Matcher(options.source, ledger)
        self.resolver = Resolver(self.authorities, self.matcher.find_record)
        self.ties = Ties(self.matcher, ledger)
        self.readings = Readings()
        self.has_trees = False
        self._writes: list[tuple[Held | None, Held]] = []
        self._deliveries: list[Delivery] = []

    def store(self, entries: list[Nested]) -> list[Stored]:
        for entry, whole in entries:
            if whole and whole.exists:
                entry.values["parent"] = whole.pk
            self.has_trees |= bool(entry.values.get("parent"))
            checks.fit(entry)
        matches = self.matcher.match(entries)
        held, deleted = self._records_of(matches)
        once = [match for match in matches if not match.repeats]
        self._reserve(
            [match for match in once if match.record_id not in held and match.record_id not in deleted]
        )
        self.matcher.remember(once, deleted)
        live = [match for match in once if match.record_id not in deleted]
        givens = [self.ties.put_off(match, given_by(match.entry, self.options.publish)) for match in live]
        stored = {one.match.record_id: one for one in self._write(live, givens, held)}
        return [
            stored.get(match.record_id) or Stored(match, "repeated" if match.repeats else "deleted")
            for match in matches
        ]

    def tie_up(self, matches: list[Match]) -> list[Stored]:
        """Some of those whose ties were put off."""
        givens = [self.ties.settle(match, given_by(match.entry, publish=False)) for match in matches]
        return self._write(matches, givens, self._records_of(matches)[0])

    def _reserve(self, new: list[Match]) -> None:
        """Their ids are taken first, so that records of one batch can name each other."""
        self.matcher.name_new(new)
        for match, pk in zip(new, bulk.new_ids(Record, len(new)), strict=True):
            match.record_id, match.deliveries, match.agreed = pk, [], None
        self.matcher.claim_new(new)

    def _write(self, matches: list[Match], givens: list[Values], held: dict[int, Held]) -> list[Stored]:
        comparisons = {
            match.record_id: Comparison(
                match, held[match.record_id], given, self.resolver, self.options.overwrite
            )
            for match, given in zip(matches, givens, strict=True)
            if match.record_id in held
        }
        histories = bases.histories(pk for pk, one in comparisons.items() if not one.is_as_before)
        results = []
        for match, given in zip(matches, givens, strict=True):
            try:
                if match.record_id in comparisons:
                    results.append(self._update(comparisons[match.record_id], histories[match.record_id]))
                else:
                    results.append(self._create(match, given))
            except DateError as error:
                raise BadFile.at(match.entry.where, _("The override cannot be read. %s") % error) from error
            except ValidationError as error:
                raise BadFile.at(match.entry.where, " ".join(error.messages)) from error
        self._flush()
        return results

    def _records_of(self, matches: list[Match]) -> tuple[dict[int, Held], set[int]]:
        """Those that exist, and those whose deletion by an editor stands."""
        ids = {match.record_id for match in matches if match.record_id}
        held = states.load(ids)
        last = {pk: revisions[-1] for pk, revisions in bases.histories(ids - held.keys()).items()}
        deleted = {
            pk: one
            for pk, one in last.items()
            if one.action == Revision.Action.DELETED and not one.state.get("undone")
        }
        if not self.options.overwrite:
            return held, set(deleted)
        for revision in deleted.values():
            history.revert(revision, self.user)
            self.batch.report.setdefault("recovered", []).append(revision.pk)
        return held | states.load(deleted), set()

    def _create(self, match: Match, given: Values) -> Stored:
        assert match.record_id
        stamp = match.entry.stamp
        state = first_state(given, self.resolver, bool(stamp)) | {"identifier": match.identifier}
        after = self._built(match.record_id, state, given, None)
        self._writes.append((None, after))
        kept = {name: value for name, value in given.items() if value != ABSENT}
        self._deliver(match, kept | ({MORE: [stamp.created, stamp.version]} if stamp else {}), None)
        return Stored(match, "created", after)

    def _update(self, comparison: Comparison, revisions: list[Revision]) -> Stored:
        match, before = comparison.match, comparison.held
        if comparison.is_as_before:
            return Stored(match, "unchanged", before)
        state, conflicts = comparison.merged(revisions)
        after = (
            before
            if state == before.state
            else self._built(before.record.pk, state, comparison.given, before)
        )
        changes = states.changes_between(before.state, after.state)
        if changes:
            self._writes.append((before, after))
        kept, last = comparison.to_keep(), comparison.last
        if changes or not last or (last.given, last.fingerprint) != (kept, match.fingerprint):
            self._deliver(match, kept, changes)
        return Stored(
            match, "updated" if changes else "unchanged", after if changes else before, changes, conflicts
        )

    def _built(self, pk: int, state: State, given: Values, before: Held | None) -> Held:
        state = self.resolver.realise(state, given)
        if state["parent_id"] and not state["position"]:
            state["position"] = self._next_position(state["parent_id"])
        return states.build(pk, state, before, self.authorities.instance, self.readings.normalise)

    def _next_position(self, parent: int) -> int:
        position = self.ledger.noted(f"position {parent}") or tree.next_position(Record(parent_id=parent))
        self.ledger.note(f"position {parent}", position + 1)
        return position

    def _deliver(self, match: Match, given: Values, changes: dict[str, list[Any]] | None) -> None:
        entry = match.entry
        values = {
            "batch_id": self.batch.pk,
            "record_id": match.record_id,
            "key": match.key,
            "fingerprint": match.fingerprint,
            "file": entry.file,
            "from_export": bool(entry.stamp),
            "source_text": entry.source_text,
            "given": given,
            "changes": changes,
        }
        self._deliveries.append(bulk.instance(Delivery, values))

    def _flush(self) -> None:
        revisions = states.write(self._writes, self.user, self.comment)
        written = {after.record.pk: after.state for _before, after in self._writes}
        for delivery in self._deliveries:
            if delivery.record_id in written:
                delivery.revision = revisions[delivery.record_id]
                delivery.given = deliveries.abridged(delivery.given, written[delivery.record_id])
        bulk.assign_ids(self._deliveries)
        bulk.insert(self._deliveries)
        self._writes, self._deliveries = [], []
