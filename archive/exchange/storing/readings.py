"""Normalise each wording once: a catalogue repeats its dates, and reading one is slow."""

from collections.abc import Hashable, Iterator
from functools import cache
from operator import itemgetter

from archive.dates import normalising
from archive.exchange.entry import Entry, Values
from archive.exchange.own import dating_fields
from archive.models import Dating, Place, Record, bulk

Known = tuple[Hashable, tuple[object, ...]]  # all that a reading depends on, and the fields derived from that

_MOST_KEPT = 20_000
_SAID = itemgetter(
    "text", "calendar", "conversion_text", "conversion_calendar", "doubted", "imported", "reviewed"
)
_DERIVED = itemgetter(*normalising.DERIVED_FIELDS)


class Readings:
    """For one piece of work, as a reading also depends on the day and on the attested month starts."""

    def __init__(self) -> None:
        self._known: dict[Hashable, tuple[object, ...]] = {}

    def normalise(self, dating: Dating) -> None:
        """As `dating.normalise()`."""
        if dating.status or dating.override_text or dating.override_range:  # an editor's, and so rare
            dating.normalise()
        else:
            vars(dating).update(zip(normalising.DERIVED_FIELDS, self._read(dating)[1], strict=True))

    def foresee(self, entry: Entry) -> Iterator[Known]:
        """The readings of an entry's dates, without the database: as if no place or collection mattered."""
        for said in entry.values.get("datings", ()):
            if not said.get("override_text"):
                yield self._read(_supposed(said, entry))

    def learn(self, known: list[Known]) -> None:
        """What another process has foreseen. A dating to which it does not apply will not ask for it."""
        self._make_room()
        self._known.update(known)

    def _read(self, dating: Dating) -> Known:
        equivalents = tuple((one["text"], one["calendar"]) for one in dating.equivalents)
        locality = dating.locality
        key = (
            *_SAID(vars(dating)),
            equivalents,
            dating.usual_calendar,
            locality and tuple(vars(locality).values()),
        )
        if (derived := self._known.get(key)) is None:
            dating.normalise()
            self._make_room()
            derived = self._known[key] = _DERIVED(vars(dating))
        return key, derived

    def _make_room(self) -> None:
        if len(self._known) > _MOST_KEPT:
            self._known.clear()


def _supposed(said: Values, entry: Entry) -> Dating:
    values = {**dating_fields(), "imported": not entry.stamp, **said}
    has_place = bool(values.pop("place") or entry.values.get("place"))
    return bulk.instance(Dating, values, place=None, record=_supposed_record(has_place))


@cache
def _supposed_record(has_place: bool) -> Record:
    return bulk.instance(Record, {}, place=Place() if has_place else None, collection=None)
