"""Find the record that an entry is about: by the row itself, its identifier, or an old release's name."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from typing import NamedTuple

from django.utils.translation import gettext as _

from archive import history
from archive.exchange.entry import Entry, Values, digest
from archive.exchange.ledger import Ledger
from archive.exchange.limits import MAX_SHORT
from archive.exchange.storing import bases, deliveries, kinship, release_0_1
from archive.models import Collection, Delivery, Record, Revision, bulk
from archive.models.imports import FROM_A_FILE

_MADE_UP = "r-"  # opens an identifier that is made from a row's content


class Whole(NamedTuple):
    """The record that a file nests an entry in."""

    pk: int
    identifier: str
    exists: bool  # or else an editor has deleted it
    above: "Whole | None"

    @property
    def top(self) -> "Whole":
        return self.above.top if self.above else self


@dataclass
class Match:
    entry: Entry
    key: str
    fingerprint: str
    record_id: int | None = None
    identifier: str = ""  # of a new record
    deliveries: list[Delivery] = field(default_factory=list)  # all that its record has had
    agreed: dict[str, bool] | None = None  # how it compares with a record found by a bare identifier
    is_from_same_file: bool = False
    repeats: str = ""  # the place of an identical row


@dataclass
class _Candidate:
    record_id: int
    features: dict[str, str]
    file: str = ""


class Matcher:
    def __init__(self, source: str, ledger: Ledger) -> None:
        self.source, self.ledger = source, ledger

    def key_of(self, identifier: str) -> str:
        return _fitted(f"{self.source}:{identifier}" if self.source else identifier)

    def find_record(self, identifier: str) -> int | None:
        """What the file means by an identifier: the last record so called in it, or else in the archive."""
        key = self.key_of(identifier)
        if pk := self.ledger.noted(f"record {key}"):
            return pk
        delivered = (
            Record.objects.filter(deliveries__key=key).order_by("-deliveries").values_list("pk", flat=True)
        )
        return Record.objects.filter(identifier=key).values_list("pk", flat=True).first() or delivered.first()

    def remember(self, matches: list[Match], deleted: set[int]) -> None:
        self.ledger.note_all(
            (f"record {one.key}", 0 if one.record_id in deleted else one.record_id or 0) for one in matches
        )

    def match(self, entries: list[tuple[Entry, Whole | None]]) -> list[Match]:
        """Each entry comes with the record that its file nests it in, if any."""
        matches = [self._keyed(entry, whole) for entry, whole in entries]
        wanted = [match for match in matches if not match.repeats]
        self.ledger.meet_all((f"first {one.key}", one.entry.where) for one in wanted)
        by_row = defaultdict(list)
        same_rows = Delivery.objects.filter(
            fingerprint__in=bulk.among([one.fingerprint for one in wanted]), from_export=False
        )
        for fingerprint, pk in same_rows.order_by("-pk").values_list("fingerprint", "record"):
            by_row[fingerprint].append(pk)
        for match in wanted:  # first, so that no changed row takes the record of an unchanged one
            if match.fingerprint in by_row:
                self._claim(match, by_row[match.fingerprint])
        self._match_by_identifier([match for match in wanted if match.record_id is None])
        found = {match.record_id: match for match in wanted if match.record_id}
        for delivery in deliveries.in_full(
            Delivery.objects.filter(FROM_A_FILE, record__in=bulk.among(found))
        ):
            found[delivery.record_id].deliveries.append(delivery)
        return matches

    def name_new(self, matches: list[Match]) -> None:
        """Give each its identifier or, where another record has that, a numbered one."""
        wanted = [match.identifier for match in matches]
        taken = set(
            Record.objects.filter(identifier__in=bulk.among(wanted)).values_list("identifier", flat=True)
        )
        for match in matches:
            if match.identifier in taken:
                numbered = (_fitted(f"{match.identifier}~{number}") for number in count(2))
                free = (
                    one
                    for one in numbered
                    if one not in taken and not Record.objects.filter(identifier=one).exists()
                )
                first, match.identifier = match.identifier, next(free)
                place = self.ledger.noted(f"first {match.key}")
                if place != match.entry.where:
                    message = _(
                        "The identifier “%(first)s” is also in %(where)s. Both are kept; this is “%(own)s”."
                    )
                else:
                    message = _("Another record has the identifier “%(first)s”, so this one is “%(own)s”.")
                match.entry.remarks.append(
                    message % {"first": first, "where": place, "own": match.identifier}
                )
            taken.add(match.identifier)

    def _keyed(self, entry: Entry, whole: Whole | None) -> Match:
        whole = whole.top if whole and entry.identifier.startswith("#") else whole
        scope = str(whole.pk) if whole else self.source
        fingerprint = digest([scope, entry.fingerprint]) if scope else entry.fingerprint
        if whole:
            fingerprint = digest([fingerprint, entry.identifier])
        earlier = self.ledger.meet(f"row {fingerprint}", entry.where)
        if earlier and entry.identifier and not whole:
            return Match(entry, self.key_of(entry.identifier), fingerprint, repeats=earlier)
        if earlier:  # two receipts may read alike
            copies = (
                f"{fingerprint}-{copy}" for copy in count(self.ledger.noted(f"copies {fingerprint}") or 2)
            )
            first, fingerprint = (
                fingerprint,
                next(one for one in copies if not self.ledger.meet(f"row {one}", entry.where)),
            )
            self.ledger.note(f"copies {first}", int(fingerprint.rpartition("-")[2]) + 1)
        if whole:
            ending = entry.identifier if entry.identifier.startswith("#") else f"/{entry.identifier}"
            key, identifier = _fitted(f"#{whole.pk}{ending}"), _fitted(whole.identifier + ending)
        else:
            key = identifier = self.key_of(entry.identifier or _MADE_UP + fingerprint)
        return Match(entry, key, fingerprint, identifier=identifier)

    def _claim(self, match: Match, ids: list[int]) -> bool:
        """No two entries of one import get the same record."""
        match.record_id = next((pk for pk in ids if not self.ledger.meet(f"claimed {pk}", 1)), None)
        return match.record_id is not None

    def claim_new(self, matches: list[Match]) -> None:
        self.ledger.note_all((f"claimed {one.record_id}", 1) for one in matches)

    def _match_by_identifier(self, matches: list[Match]) -> None:
        candidates = self._candidates(matches)
        for match in matches:
            entry = match.entry
            if entry.stamp:
                self._claim(match, self._of_export(match, candidates[match.key]))
                continue
            if known := [
                *candidates[match.key],
                *([] if self.source else candidates[entry.former_identifier]),
            ]:
                self._claim_likest(match, known)
            if match.record_id is None and entry.cells and not self.source and self._made_up_by_0_1:
                self._claim(match, self._made_up_by_release_0_1.get(release_0_1.words_of(entry.cells), []))

    def _claim_likest(self, match: Match, known: list[_Candidate]) -> None:
        entry = match.entry
        compared = [
            (one, kinship.compare(entry, one.features, one.file == entry.file), one.file == entry.file)
            for one in known
        ]
        if entry.is_local:
            compared = [one for one in compared if kinship.is_kin(*one[1:])]
        compared.sort(key=lambda one: -(sum(one[1].values()) + one[2]))
        if self._claim(match, [one.record_id for one, _agreed, _same in compared]):
            found = next(one for one in compared if one[0].record_id == match.record_id)
            match.agreed = None if entry.is_local or match.key.startswith("#") else found[1]
            match.is_from_same_file = found[2]

    def _of_export(self, match: Match, candidates: list[_Candidate]) -> list[int]:
        """The record that it was exported from, even under a new identifier; else the one so called."""
        stamp, ids = match.entry.stamp, [one.record_id for one in candidates]
        assert stamp
        if stamp.id and stamp.id not in ids and not self.source:
            revisions = bases.histories([stamp.id])[stamp.id][stamp.version - 1 : stamp.version]
            created = Record.objects.filter(pk=stamp.id).values_list("created", flat=True).first()
            is_ours = created is not None and created.isoformat() == stamp.created
            if is_ours and any(one.state["identifier"] == match.key for one in revisions):
                return [stamp.id]
        return ids

    def _candidates(self, matches: list[Match]) -> dict[str, list[_Candidate]]:
        """By identifier: the record that has it, those that a source gave under it, and a deleted one."""
        keys = {key for match in matches for key in (match.key, match.entry.former_identifier) if key}
        given = {
            (one.key, one.record_id): one
            for one in deliveries.in_full(Delivery.objects.filter(key__in=bulk.among(keys)))
        }
        found: dict[str, list[_Candidate]] = defaultdict(list)
        holders = list(Record.objects.filter(identifier__in=bulk.among(keys)).values_list("identifier", "pk"))
        holders += [(key, self._deleted[key]) for key in keys & self._deleted.keys()]
        histories = bases.histories(pk for key, pk in holders if (key, pk) not in given)
        for key, pk in dict.fromkeys([*holders, *reversed(given)]):
            if delivery := given.get((key, pk)):
                found[key].append(_Candidate(pk, kinship.features(delivery.given), delivery.file))
            else:
                found[key].append(_of_history(pk, histories[pk]))
        return found

    @cached_property
    def _deleted(self) -> dict[str, int]:
        deletions = Revision.objects.filter(model=history.label_of(Record), action=Revision.Action.DELETED)
        states = deletions.order_by("pk").values_list("object_id", "state").iterator()
        return {state["identifier"]: pk for pk, state in states if not state.get("undone")}

    @cached_property
    def _made_up_by_0_1(self) -> dict[str, list[int]]:
        return release_0_1.rows_by_words(
            [pk for key, pk in self._deleted.items() if key.startswith(_MADE_UP)]
        )


def _of_history(pk: int, revisions: list[Revision]) -> _Candidate:
    """As release 0.1 last imported it; a record that was typed in, as it was last saved."""
    imports = [one for one in revisions if release_0_1.is_its_import(one)]
    state: Values = (imports[-1] if imports else revisions[-1]).state if revisions else {}
    collection = (
        Collection.objects.filter(pk=state["collection_id"]).first() if state.get("collection_id") else None
    )
    file = release_0_1.file_named_by(imports[-1]) if imports else ""
    return _Candidate(pk, kinship.features({**state, "collection": collection and collection.name}), file)


def _fitted(identifier: str) -> str:
    """One that nesting or a source's name has made too long ends in a digest of the whole."""
    if len(identifier) <= MAX_SHORT:
        return identifier
    ending = f"~{digest([identifier])}"
    return identifier[: MAX_SHORT - len(ending)] + ending
