"""Merge people, or places, that turn out to be one."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from archive import history
from archive.editing import selections
from archive.history import State
from archive.models import Person, Place, Record

# What the one that is kept takes over where it has none of its own. Each group goes together.
_FACTS: dict[type, list[tuple[str, ...]]] = {
    Person: [("born", "died", "active", "calendar")],
    Place: [("latitude", "longitude"), ("region",)],
}


@transaction.atomic
def merge(kept: Person | Place, others: Sequence[Any], user: history.Editor = None) -> None:
    """The others' records, names and identifiers go to the one that is kept."""
    comment = _("Merged into “%s”") % kept
    is_person = isinstance(kept, Person)
    named = (
        Q(involvements__person__in=others)
        if is_person
        else Q(place__in=others) | Q(datings__place__in=others)
    )
    ids = list(Record.objects.filter(named).values_list("pk", flat=True).distinct())
    for other in others:
        _take_over(kept, other)
    kept.save()
    history.commit(kept, user)
    replace = _replace_people if is_person else _replace_places
    merged = {other.pk: other for other in others}
    selections.edit(ids, lambda held: replace(held.state, kept.pk, merged), user, comment=comment)
    for other in others:
        revisions = history.revisions_of(other).all()
        history.delete(other, user, comment)
        deletion = revisions[0]
        deletion.state["merged_into"] = kept.pk
        deletion.save()


def _take_over(kept: Any, other: Any) -> None:
    names = [*kept.other_names.splitlines(), other.name, *other.other_names.splitlines()]
    kept.other_names = _lines(name for name in names if name != kept.name)
    kept.identifiers = _lines([*kept.identifiers.splitlines(), *other.identifiers.splitlines()])
    kept.description = _lines([kept.description, other.description])
    for group in _FACTS[type(kept)]:
        if all(getattr(kept, name) in ("", None) for name in group):
            for name in group:
                setattr(kept, name, getattr(other, name))


def _lines(texts: Any) -> str:
    return "\n".join(dict.fromkeys(filter(None, texts)))


def _replace_people(state: State, kept: int, merged: Mapping[int, Any]) -> State:
    """The record goes on showing each name as it had it, and has one person once in a role."""
    people = [dict(one) for one in state["involvements"]]
    by_role = {one["role"]: one for one in people if one["person_id"] == kept}
    for one in people:
        if other := merged.get(one["person_id"]):
            one["written_as"] = one["written_as"] or other.name
            twin = by_role.setdefault(one["role"], one)
            twin["written_as"] = _lines([*twin["written_as"].splitlines(), *one["written_as"].splitlines()])
            twin["person_id"] = kept
    return {"involvements": [one for one in people if one["person_id"] not in merged]}


def _replace_places(state: State, kept: int, merged: Mapping[int, Any]) -> State:
    def place_of(values: State) -> State:
        return {"place_id": kept if values["place_id"] in merged else values["place_id"]}

    return {**place_of(state), "datings": [one | place_of(one) for one in state["datings"]]}
