"""A delivery does not store again the texts that stand in the revision it wrote."""

from django.db.models import QuerySet

from archive.exchange.entry import Values
from archive.models import Delivery, Revision, bulk
from archive.records.merging import flat
from archive.records.states import State

CLOSED_BY = "closed by"  # among what was given, the key of the word for a record that is not public
_AS_WRITTEN = "="  # the key of the names of those texts


def abridged(given: Values, written: State) -> Values:
    """What was given, with only the names of the texts that are in `written`, its revision's flat state."""
    same = [
        name
        for name, value in given.items()
        if isinstance(value, str) and len(value) > len(name) and value == written.get(name)
    ]
    if not same:
        return given
    return {**{name: value for name, value in given.items() if name not in same}, _AS_WRITTEN: same}


def in_full(deliveries: QuerySet[Delivery]) -> list[Delivery]:
    """With all that was given, and without the source's text or the changes."""
    found = list(deliveries.defer("source_text", "changes"))
    short = [one for one in found if _AS_WRITTEN in one.given]
    revisions = Revision.objects.filter(pk__in=bulk.among([one.revision for one in short]))
    states: dict[int | None, State] = dict(revisions.values_list("pk", "state"))
    for one in short:
        written = flat(states[one.revision])
        one.given |= {name: written[name] for name in one.given.pop(_AS_WRITTEN)}
    return found
