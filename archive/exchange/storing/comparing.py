"""Set an entry beside its record: what it gives now, and what was given before."""

from dataclasses import dataclass

from archive.exchange.base import MORE
from archive.exchange.entry import Entry, Stamp, Values
from archive.exchange.storing import bases, release_0_1
from archive.exchange.storing.matching import Match
from archive.exchange.storing.merging import ABSENT, EDITORS_OWN, EXTRA, Merged, flat, merge
from archive.exchange.storing.resolving import Resolver, state_name
from archive.exchange.storing.states import Held, empty_state
from archive.exchange.tables.own import DATING_CELLS
from archive.history import State
from archive.models import Revision
from archive.models.dating import FOUND_IN_TEXT

_DATES = ("text", "conversion_text", "override_text")


def given_by(entry: Entry, publish: bool) -> Values:
    """The entry's values, flat. In a catalogue an empty cell is no extra field."""
    given = flat(entry.values)
    if entry.stamp is None:
        given |= {
            name: ABSENT for name, value in given.items() if name.startswith(EXTRA) and value in ("", None)
        }
    return {"published": True, **given} if publish else given


def first_state(given: Values, resolver: Resolver, is_export: bool) -> State:
    state = empty_state() | resolver.state_of(given, is_export)
    return {**state, "datings": _with_dates(state["datings"])}


@dataclass
class Comparison:
    match: Match
    held: Held
    given: Values
    resolver: Resolver
    overwrite: bool

    def __post_init__(self) -> None:
        self.stamp: Stamp | None = self.match.entry.stamp
        same_kind = [one for one in self.match.deliveries if one.from_export == bool(self.stamp)]
        self.last = same_kind[-1] if same_kind else None
        self.earlier: Values = self.last.given if self.last else {}

    @property
    def is_as_before(self) -> bool:
        """Then the record stays as it is, whatever editors have done, and its history need not be read."""
        if self.overwrite or self.last is None or self.last.fingerprint != self.match.fingerprint:
            return False
        return all(self.earlier.get(name, ABSENT) == value for name, value in self.given.items())

    def merged(self, revisions: list[Revision]) -> Merged:
        ours = self.held.state
        if self.stamp and self.stamp.public and self._is_from_this_archive():
            self.given = {k: v for k, v in self.given.items() if k not in ("links", "parent", "position")}
        theirs = self.resolver.state_of(self.given, bool(self.stamp))
        base = self._base_of_export(theirs, revisions) if self.stamp else self._base(revisions)
        displaced = self.match.entry.displaced
        for name in [name for name in base if name.startswith(EXTRA) and name not in theirs]:
            if displaced is None or name.removeprefix(EXTRA) in displaced:
                theirs[name] = self.given[name] = ABSENT
        if self.stamp and "datings" in theirs:
            theirs["datings"] = _with_unsaid(
                theirs["datings"], ours["datings"] if self.overwrite else base["datings"], self.stamp
            )
        if self.overwrite:
            return Merged(ours | (theirs if self.stamp else _keeping_overrides(theirs, ours)), [])
        if not self.stamp:
            same = {
                state_name(name)
                for name, value in self.given.items()
                if self.earlier.get(name, ABSENT) == value
            }
            same -= {name for name in same if name.startswith(EXTRA) and name not in self.earlier}
            theirs = {name: value for name, value in theirs.items() if name not in same}
            imported = {one.revision for one in self.match.deliveries if not one.from_export}
            if theirs.get("published") and bases.was_withdrawn(revisions, imported):
                del theirs["published"]
        return merge(base, theirs, ours)

    def _base(self, revisions: list[Revision]) -> State:
        return release_0_1.given(revisions) | self.resolver.state_of(self.earlier, False)

    def _is_from_this_archive(self) -> bool:
        assert self.stamp
        if self.stamp.created:
            return self.stamp.created == self.held.record.created.isoformat()
        return self.last is None or bool(self.stamp.version)

    def _base_of_export(self, theirs: State, revisions: list[Revision]) -> State:
        """The record as it was exported or, for another archive's export, as that archive last gave it."""
        assert self.stamp
        earlier = first_state(self.earlier, self.resolver, True)
        earlier = {state_name(name): earlier[state_name(name)] for name in self.earlier if name != MORE}
        is_from_here = self._is_from_this_archive()
        comparable = {**theirs, "datings": _with_dates(theirs.get("datings", []))}
        exported = (
            bases.exported_state(revisions, self.stamp.version * is_from_here, comparable) or self.held.state
        )
        is_same_export = self.earlier.get(MORE) == [self.stamp.created, self.stamp.version]
        return exported | earlier if is_same_export or not is_from_here else exported

    def to_keep(self) -> Values:
        """The source's last word on each field."""
        if self.stamp:
            return {**self.earlier, **self.given, MORE: [self.stamp.created, self.stamp.version]}
        return self.earlier | self.given


def _with_dates(datings: list[State]) -> list[State]:
    """A spreadsheet has cells for a dating even where a record has none."""
    return [one for one in datings if any(one[name] for name in _DATES)]


def _with_unsaid(datings: list[State], known: list[State], stamp: Stamp) -> list[State]:
    """What stood in columns that have been removed from a spreadsheet is as it was."""
    if not (stamp.unsaid and known and datings):
        return _with_dates(datings)
    first, *others = datings
    if MORE in stamp.unsaid:
        first, others = known[0] | {name: first[name] for name in DATING_CELLS}, known[1:]
    return _with_dates([first | {name: known[0][name] for name in stamp.unsaid - {MORE}}, *others])


def _keeping_overrides(theirs: State, ours: State) -> State:
    """A review, or an override of a wording that has not changed, is nothing that a catalogue speaks of.

    Nor is a date that was found in the text.
    """
    if "datings" not in theirs:
        return theirs
    held = {one["text"]: {name: one[name] for name in EDITORS_OWN} for one in ours["datings"] if one["text"]}
    datings = [one if one["override_text"] else one | held.get(one["text"], {}) for one in theirs["datings"]]
    given = {one["text"] for one in datings}
    found = [one for one in ours["datings"] if one["source"] == FOUND_IN_TEXT and one["text"] not in given]
    return {**theirs, "datings": [*datings, *({**one, "preferred": False} for one in found)]}
