"""The records that an identifier may mean: its holder, any that had it from a source, and a deleted one."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from archive.exchange.base import MORE
from archive.exchange.entry import Entry
from archive.exchange.storing import deliveries, kinship, release_0_1
from archive.models import Collection, Delivery, Import, Record, Revision, bulk
from archive.records.revisions import histories, label_of

_FEW = 10  # of more records under one identifier, only so many for each clue are compared with an entry

Clue = tuple[str, str]


@dataclass
class Candidate:
    record_id: int
    features: dict[str, str]
    file: str = ""
    exported: str = ""  # if an export gave it: when the record that was exported had been made


class Candidates:
    """As they were before this import. A house may give all its files one id, so a crowd is indexed."""

    def __init__(self, batch: Import, is_claimed: Callable[[int], object]) -> None:
        self._batch, self._is_claimed = batch, is_claimed
        self._few: dict[str, list[Candidate]] = {}
        self._crowds: dict[str, dict[Clue, deque[Candidate]]] = {}

    def look_up(self, keys: set[str]) -> None:
        """Read the candidates of a batch's identifiers, for `of`."""
        keys = keys - self._crowds.keys()
        earlier = Delivery.objects.filter(key__in=bulk.among(keys)).exclude(batch=self._batch)
        given = {(one.key, one.record_id): one for one in deliveries.in_full(earlier)}
        holders = list(Record.objects.filter(identifier__in=bulk.among(keys)).values_list("identifier", "pk"))
        holders += [(key, pk) for key in keys for pk in self.former_holders.get(key, ())]
        past = histories(pk for key, pk in holders if (key, pk) not in given)
        self._few = defaultdict(list)
        for key, pk in dict.fromkeys([*holders, *reversed(given)]):
            delivery = given.get((key, pk))
            self._few[key].append(_as_delivered(delivery) if delivery else _of_history(pk, past[pk]))
        for key in [key for key, found in self._few.items() if len(found) > _FEW]:
            self._crowds[key] = defaultdict(deque)
            for one in self._few.pop(key):
                for clue in _clues(one.file, one.features):
                    self._crowds[key][clue].append(one)

    def of(self, key: str, entry: Entry) -> list[Candidate]:
        if key not in self._crowds:
            return self._few.get(key, [])
        clues = [*_clues(entry.file, kinship.features(entry.values))]
        clues += [("shelfmark", kinship.key_of(shelfmark)) for shelfmark in entry.shelfmarks]
        found: dict[int, Candidate] = {}
        for sharing in filter(None, map(self._crowds[key].get, clues)):
            while sharing and self._is_claimed(sharing[0].record_id):
                sharing.popleft()
            found |= {one.record_id: one for one in islice(sharing, _FEW)}
        return list(found.values())

    @cached_property
    def former_holders(self) -> dict[str, list[int]]:
        """By identifier: the last record that was deleted with it, and those that release 0.1 gave it to."""
        deletions = Revision.objects.filter(model=label_of(Record), action=Revision.Action.DELETED)
        states = deletions.order_by("pk").values_list("object_id", "state").iterator()
        last = {pk: None if "undone" in state else state["identifier"] for pk, state in states}
        holders = {identifier: [pk] for pk, identifier in last.items() if identifier}
        for identifier, pk in release_0_1.renamed():
            holders.setdefault(identifier, []).append(pk)
        return holders


def _clues(file: str, features: dict[str, str]) -> Iterator[Clue]:
    yield "file", file
    yield from ((name, kinship.key_of(features[name])) for name in ("shelfmark", "title") if name in features)


def _as_delivered(delivery: Delivery) -> Candidate:
    exported = delivery.given[MORE][0] if MORE in delivery.given else ""
    return Candidate(delivery.record_id, kinship.features(delivery.given), delivery.file, exported)


def _of_history(pk: int, revisions: list[Revision]) -> Candidate:
    """A record as release 0.1 last imported it or, if it was typed in, as it was last saved."""
    imports = [one for one in revisions if release_0_1.is_its_import(one)]
    state = (imports or revisions)[-1].state if revisions else {}
    collection = state.get("collection_id") and Collection.objects.filter(pk=state["collection_id"]).first()
    file = release_0_1.file_named_by(imports[-1]) if imports else ""
    return Candidate(pk, kinship.features({**state, "collection": collection and collection.name}), file)
