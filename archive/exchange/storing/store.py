"""Store entries, a batch at a time."""

from dataclasses import dataclass, field
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from archive import history, records
from archive.dates import embargoes
from archive.exchange.entry import Entry, Values
from archive.exchange.ledger import Ledger
from archive.exchange.limits import MAX_SHORT, BadFile
from archive.exchange.plan import Options
from archive.exchange.storing import checks, deliveries, nesting, origins
from archive.exchange.storing.authorities import Authorities
from archive.exchange.storing.comparing import Comparison, given_by, to_deliver, with_dates
from archive.exchange.storing.later_ties import LaterTies
from archive.exchange.storing.matching import Match, Matcher, Whole
from archive.exchange.storing.resolving import Resolver
from archive.models import Dating, Delivery, Field, Import, Record, Revision, bulk
from archive.records import Editor, Loaded, State, Writer
from archive.records.merging import ABSENT, changes_between, flat, once_in_a_role, unflat
from archive.records.revisions import histories
from archive.records.ties import Ties
from calendars import DateError

Nested = tuple[Entry, Whole | None]


@dataclass
class Stored:
    """What became of an entry. It has no record if that was deleted, or if it repeats another."""

    match: Match
    outcome: str  # "created", "updated", "unchanged", "deleted" or "repeated"
    held: Loaded | None = None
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
    def __init__(self, batch: Import, options: Options, user: Editor, ledger: Ledger) -> None:
        self.batch, self.options = batch, options
        comment = _("Import %(number)d, from %(file)s") % {"number": batch.pk, "file": batch.file}
        self.writer = Writer(user, comment, checks_trees=False)
        self.authorities = Authorities(batch, self.writer)
        self.matcher = Matcher(batch, ledger)
        self.resolver = Resolver(self.authorities, self.matcher.find_record)
        self.ties = LaterTies(self.matcher, ledger)
        self.has_trees = False
        # Rows of our own exports with a new identifier. Only the file's end shows if one is a copy.
        self.renamed: list[Nested] = []
        self._deliveries: list[Delivery] = []

    def set_renamed_aside(self, entries: list[Nested]) -> list[Nested]:
        """The entries that can be stored now."""
        origins.recognise(entry for entry, _whole in entries if not self.options.source)
        self.renamed += [one for one in entries if one[0].stamp and one[0].stamp.is_renamed]
        return [one for one in entries if not (one[0].stamp and one[0].stamp.is_renamed)]

    def store(self, entries: list[Nested]) -> list[Stored]:
        for entry, whole in entries:
            if whole:
                entry.values["parent"] = whole.pk
            self.has_trees |= bool(entry.values.get("parent"))
            checks.fit(entry)
            self._keep_private(entry.stamp.private_fields if entry.stamp else [])
        matches = self.matcher.match(entries)
        held, deleted = self._records_of(matches)
        known = held.keys() | deleted
        once = [match for match in matches if not match.repeats]
        tops = [one for one in once if one.entry.parts and not one.whole]
        nesting.find_parts({one.record_id: one.entry for one in tops if one.record_id in known})
        self._reserve([match for match in once if match.record_id not in known])
        self.matcher.remember(once, deleted)
        live = [match for match in once if match.record_id not in deleted]
        givens = [self.ties.put_off(match, given_by(match.entry, self.options.publish)) for match in live]
        stored = {one.match.record_id: one for one in self._write(live, givens, held)}
        return [
            stored.get(match.record_id) or Stored(match, "repeated" if match.repeats else "deleted")
            for match in matches
        ]

    def _keep_private(self, names: list[str]) -> None:
        """Define the private fields of another archive's export, or their values would be public here."""
        for name in (name[:MAX_SHORT] for name in names):
            if all(one.name != name for one in self.writer.own_fields):
                field = Field.objects.create(name=name, private=True)
                history.commit(field, self.writer.user, self.writer.comment)
                self.writer.own_fields.append(field)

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

    def _write(self, matches: list[Match], givens: list[Values], held: dict[int, Loaded]) -> list[Stored]:
        comparisons = {
            match.record_id: Comparison(
                match, held[match.record_id], given, self.resolver, self.options.overwrite
            )
            for match, given in zip(matches, givens, strict=True)
            if match.record_id in held
        }
        past = histories(pk for pk, one in comparisons.items() if not one.is_as_before)
        results = []
        for match, given in zip(matches, givens, strict=True):
            try:
                if match.record_id in comparisons:
                    results.append(self._update(comparisons[match.record_id], past[match.record_id]))
                else:
                    results.append(self._create(match, given))
            except DateError as error:
                raise BadFile.at(match.entry.where, _("The override cannot be read. %s") % error) from error
            except ValidationError as error:
                raise BadFile.at(match.entry.where, " ".join(error.messages)) from error
        self._flush()
        return results

    def _records_of(self, matches: list[Match]) -> tuple[dict[int, Loaded], set[int]]:
        """The records that exist, and those whose deletion by an editor stands."""
        ids = {match.record_id for match in matches if match.record_id}
        held = records.load(ids)
        last = [revisions[-1] for revisions in histories(ids - held.keys()).values()]
        deletions = [
            one for one in last if one.action == Revision.Action.DELETED and "undone" not in one.state
        ]
        if not (deletions and self.options.overwrite):
            return held, {one.object_id for one in deletions}
        identifiers = bulk.among([one.state["identifier"] for one in deletions])
        if other := Record.objects.filter(identifier__in=identifiers).first():
            message = _("The deleted record “%s” cannot be recovered, as another now has its identifier.")
            raise BadFile(message % other.identifier)
        records.restore(self.writer, deletions)
        self.batch.report.setdefault("recovered", []).extend(one.pk for one in deletions)
        return records.load(ids), set()  # all of them, as a recovery takes back parts and links

    def _create(self, match: Match, given: Values) -> Stored:
        assert match.record_id
        entry = match.entry
        state = self.resolver.state_of(given, bool(entry.stamp))
        state |= {"identifier": match.identifier, "datings": with_dates(state.get("datings", []))}
        if entry.starts_as_draft:
            state["published"] = False
        if entry.stamp and entry.stamp.closed_until and not _has_its_embargo(entry.values):
            state["embargo"] = embargoes.wording_of(entry.stamp.closed_until)
        after = self.writer.stage_new(match.record_id, self._realised(match, state, given, None))
        self._deliver(match, to_deliver(entry, {k: v for k, v in given.items() if v != ABSENT}), None)
        return Stored(match, "created", after)

    def _update(self, comparison: Comparison, revisions: list[Revision]) -> Stored:
        match, before = comparison.match, comparison.held
        if comparison.is_as_before:
            return Stored(match, "unchanged", before)
        state, conflicts = comparison.merged(revisions)
        after = before
        if unflat(state) != before.state:
            after = self.writer.stage(before, self._realised(match, state, comparison.given, before))
        changes = changes_between(before.state, after.state)
        kept, last = to_deliver(match.entry, comparison.earlier | comparison.given), comparison.last
        if changes or not last or (last.given, last.fingerprint) != (kept, match.fingerprint):
            self._deliver(match, kept, changes)
        return Stored(match, "updated" if changes else "unchanged", after, changes, conflicts)

    def _realised(self, match: Match, flat_state: State, given: Values, before: Loaded | None) -> State:
        """A state for the writer: it names only what exists, and no two names that are one person."""
        assert match.record_id
        state = self.resolver.realise(unflat(flat_state), given)
        is_as_it_was = state["involvements"] == before.state["involvements"] if before else match.entry.stamp
        if not is_as_it_was:
            state["involvements"] = once_in_a_role(state["involvements"])
        if match.whole and not match.whole.exists:
            state = Ties().settle({match.record_id: {"links": []} | state})[match.record_id]
        return state

    def _deliver(self, match: Match, given: Values, changes: dict[str, list[Any]] | None) -> None:
        entry = match.entry
        values = {
            "batch_id": self.batch.pk,
            "record_id": match.record_id,
            "top_id": match.whole and match.whole.top.pk,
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
        revisions = self.writer.flush()
        for delivery in self._deliveries:
            if revision := revisions.get(delivery.record_id):
                delivery.revision = revision.pk
                delivery.given = deliveries.abridged(delivery.given, flat(revision.state))
        bulk.insert(self._deliveries)
        self._deliveries = []


def _has_its_embargo(exported: Values) -> bool:
    """Whether an export has what its record's embargo comes from, as it has not if that is the site."""
    collection = exported.get("collection")
    of_collection = isinstance(collection, dict) and collection.get("embargo")
    return bool(exported.get("embargo") or exported.get("parent") or of_collection)
