"""Normalise each wording once: a catalogue repeats its dates, and reading one is slow."""

from collections.abc import Hashable
from operator import itemgetter

from archive.dates import normalising
from archive.models import Dating, table

Known = tuple[Hashable, tuple[object, ...]]  # all that a reading depends on, and the fields derived from that

_MOST_KEPT = 20_000
_SAID = itemgetter(*(name for name in table.plain(Dating, table.KEPT) if name != "preferred"))
_DERIVED = itemgetter(*normalising.DERIVED_FIELDS)


class Readings:
    """For one piece of work, as a reading also depends on the day and on the attested month starts."""

    def __init__(self) -> None:
        self._known: dict[Hashable, tuple[object, ...]] = {}

    def normalise(self, dating: Dating) -> None:
        """Set the dating's derived fields, as `dating.normalise()` does."""
        if dating.status:  # it has been read before, which bears on its review
            dating.normalise()
        else:
            vars(dating).update(zip(normalising.DERIVED_FIELDS, self.read(dating)[1], strict=True))

    def read(self, dating: Dating) -> Known:
        locality = dating.locality
        key = (repr(_SAID(vars(dating))), dating.usual_calendar, locality and tuple(vars(locality).values()))
        if (derived := self._known.get(key)) is None:
            dating.normalise()
            self.learn([(key, derived := _DERIVED(vars(dating)))])
        return key, derived

    def learn(self, known: list[Known]) -> None:
        if len(self._known) > _MOST_KEPT:
            self._known.clear()
        self._known.update(known)
