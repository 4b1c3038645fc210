"""Find the people, places and collections that entries name, and make those that are new."""

import re
from collections import defaultdict
from functools import cached_property
from itertools import chain, count
from typing import Any

from django.db.models import QuerySet

from archive import history
from archive.exchange import names
from archive.exchange.base import column_key
from archive.exchange.entry import Values, distinct
from archive.exchange.limits import MAX_SHORT
from archive.models import Collection, Import, Person, Place, Revision, access, table
from archive.records import Writer, authorities

MODELS: dict[str, Any] = {"person": Person, "place": Place, "collection": Collection}
EXPORTED = "exported"  # marks details that come from an export of Tarikh's own
_LINES = ("other_names", "identifiers")
_LIFE = ("born", "died", "active")
_AUTHORITY_FILE = re.compile(r"(?:https?://(?:www\.)?)?((?<=[/.])[^/]+|[^\W\d_]*)")


class _Index:
    """The entries of one model by their names and identifiers: those they have, and those they once had."""

    def __init__(self) -> None:
        self.states: dict[int, list[Values]] = defaultdict(list)  # the present one first
        self.ids: dict[str, dict[int, None]] = defaultdict(dict)
        self.merged: dict[int, int] = {}  # the one that each has been merged into

    def add(self, pk: int, state: Values) -> None:
        self.states[pk].append(state)
        for key in (*_name_keys(state), *_identifier_keys(state)):
            self.ids[key][pk] = None

    def states_having(self, keys: list[str]) -> dict[int, list[Values]]:
        return {pk: self.states[pk] for key in keys for pk in self.ids.get(key, ())}


class Authorities:
    def __init__(self, batch: Import, writer: Writer) -> None:
        self.batch, self.writer = batch, writer
        self._indexes: dict[str, _Index] = {}
        self._people_exported: dict[tuple[Any, str], int] = {}  # by their id and name in an export
        self._exported_as: dict[int, int] = {}
        self._found: dict[tuple[Any, ...], int | None] = {}  # since the last change to any of them

    def find(self, model: str, said: Values) -> int | None:
        if said.get(EXPORTED):
            return self._find_exported(model, said)
        if (question := (model, *said.items())) not in self._found:
            self._found[question] = self._find(model, said)
        return self._found[question]

    def _find(self, model: str, said: Values) -> int | None:
        index = self._index(model)
        if known := index.states_having(_identifier_keys(said)):
            return next(iter(known))
        if model == "person":
            return _same_person(said, index.states_having(_name_keys(said)))
        found = _same_name(said, index.states_having([_name_key(said["name"])]))
        if found is None and said.get("institution"):
            qualified = {**said, "name": _qualified(said)}
            return _same_name(qualified, index.states_having([_name_key(qualified["name"])]))
        return found

    def _find_exported(self, model: str, said: Values) -> int | None:
        """What was two in the archive that made the export stays two, however alike they are."""
        index, person = self._index(model), (said.get("id"), said["name"])
        namesakes = index.states_having([_name_key(said["name"])])
        exact = {
            pk: states
            for pk, states in namesakes.items()
            if any(one["name"] == said["name"] for one in states)
        }
        if model != "person":
            return min(exact, key=lambda pk: exact[pk][0]["name"] != said["name"], default=None)
        if not said.get("id"):  # typed into a spreadsheet
            return next(iter(namesakes)) if len(namesakes) == 1 else _same_person(said, namesakes)
        if any(_life(state) == _life(said) for state in exact.get(index.merged.get(said["id"], 0), ())):
            return index.merged[said["id"]]
        if person not in self._people_exported:
            free = {
                pk: states
                for pk, states in exact.items()
                if self._exported_as.get(pk, person[0]) == person[0]
            }
            is_this_one = any(_life(state) == _life(said) for state in free.get(said["id"], ()))
            identified = [
                pk for pk in index.states_having(_identifier_keys(said)) if pk not in self._exported_as
            ]
            pk = said["id"] if is_this_one else next(iter(identified), None) or _same_person(said, free)
            self._note_exported(said, pk)
        return self._people_exported.get(person)

    def _note_exported(self, said: Values, pk: int | None) -> None:
        if pk and said.get("id"):
            self._people_exported[said["id"], said["name"]] = pk
            self._exported_as[pk] = said["id"]

    def obtain(self, model: str, said: Values) -> int:
        """One that exists gains only the identifier, institution, calendar or terms that it lacked."""
        if (pk := self.find(model, said)) is None:
            return self._create(model, said)
        completed = ("institution", "calendar", *access.STATED) if model == "collection" else ("identifiers",)
        if lacking := [name for name in completed if self._news(model, pk, said, name)]:
            self._complete(model, pk, {name: said[name] for name in lacking})
        return pk

    def enlist(self, model: str, said: Values) -> str:
        """Store a row of an authority list. Returns "created", "updated" or "unchanged"."""
        if (pk := self.find(model, said)) is None:
            self._create(model, said)
            return "created"
        said = {**said, "other_names": f"{said['name']}\n{said['other_names']}"}
        return "updated" if self._complete(model, pk, said) else "unchanged"

    def _index(self, model: str) -> _Index:
        if model not in self._indexes:
            self._indexes[model] = index = _Index()
            for instance in MODELS[model].objects.order_by("pk").iterator():
                index.add(instance.pk, history.snapshot(instance))
            past = self._past[f"archive.{model}"]
            merged = {pk: state["merged_into"] for pk, state in dict(past).items() if "merged_into" in state}
            for former, state in past:
                pk = former
                while pk not in index.states and pk in merged:
                    pk = index.merged[former] = merged[pk]
                if pk in index.states and state not in index.states[pk]:
                    index.add(pk, state)
        return self._indexes[model]

    @cached_property
    def _past(self) -> dict[str, list[tuple[int, Values]]]:
        """A catalogue goes on using a name that an editor has corrected, or merged away."""
        past = defaultdict(list)
        labels = [f"archive.{model}" for model in MODELS]
        undone = _revisions_made_by(Import.objects.filter(undone_at__isnull=False))
        for revision in Revision.objects.filter(model__in=labels).order_by("pk").iterator():
            if revision.pk not in undone:
                past[revision.model].append((revision.object_id, revision.state))
        return past

    @cached_property
    def _imported(self) -> set[int]:
        return _revisions_made_by(Import.objects.all())

    def _create(self, model: str, said: Values) -> int:
        known = table.plain(MODELS[model], table.KEPT)
        instance = MODELS[model](**{name: value for name, value in said.items() if name in known})
        if model != "person":
            instance.name = self._free_name(model, said)
        instance.full_clean(validate_unique=False)
        self._save(model, instance)
        self._note_exported(said, instance.pk)
        return instance.pk

    def _free_name(self, model: str, said: Values) -> str:
        """Two institutions may each have a "Library", and two regions each a Tripoli."""
        name, taken = said["name"], MODELS[model].objects
        options = chain([name, _qualified(said)], (f"{name} ({n})"[-MAX_SHORT:] for n in count(2)))
        return next(one for one in options if not taken.filter(name=one).exists())

    def _news(self, model: str, pk: int, said: Values, name: str) -> list[str]:
        """The lines of a value that the entry has never had. What an editor took away does not come back."""
        had = {line for state in self._index(model).states[pk] for line in _lines(state, name)}
        had |= {state["name"] for state in self._index(model).states[pk]} if name == "other_names" else set()
        return [line for line in _lines(said, name) if line not in had]

    def _complete(self, model: str, pk: int, said: Values) -> bool:
        instance = self.writer.authorities[MODELS[model], pk]
        before = history.snapshot(instance)
        for name in said.keys() & before.keys() - {"name"}:
            if not (news := self._news(model, pk, said, name)):
                continue
            if name in _LINES:
                setattr(instance, name, "\n".join(distinct([*before[name].splitlines(), *news])))
            elif before[name] in ("", None) or self._was_imported(instance, name):
                setattr(instance, name, said[name])
        if history.snapshot(instance) == before:
            return False
        if not history.revisions_of(instance).exists():  # so that there is a state to go back to
            history.commit(MODELS[model].objects.get(pk=pk))
        instance.full_clean(validate_unique=False)
        self._save(model, instance)
        return True

    def _was_imported(self, instance: Any, name: str) -> bool:
        """Whether the change that gave the field its present value was an import's."""
        origin = None
        for revision in history.revisions_of(instance):
            if revision.state.get(name) != getattr(instance, name):
                break
            origin = revision.pk
        return origin in self._imported

    def _save(self, model: str, instance: Any) -> None:
        index = self._index(model)
        instance.save()
        self._found.clear()
        self.batch.authorities.append(authorities.commit(instance, self.writer.user, self.writer.comment).pk)
        self.writer.authorities[MODELS[model], instance.pk] = instance
        index.add(instance.pk, state := history.snapshot(instance))
        index.states[instance.pk].insert(0, state)


def _revisions_made_by(imports: QuerySet[Import]) -> set[int]:
    return {pk for revisions in imports.values_list("authorities", flat=True) for pk in revisions}


def _lines(state: Values, name: str) -> list[str]:
    value = state.get(name)
    return [] if value in ("", None) else str(value).splitlines() if name in _LINES else [str(value)]


def _qualified(said: Values) -> str:
    return f"{said['name']} ({said['institution']})"[:MAX_SHORT] if said.get("institution") else said["name"]


def _name_key(name: str) -> str:
    return f"name {column_key(name) or name}"


def _name_keys(state: Values) -> list[str]:
    return [_name_key(name) for name in (state["name"], *_lines(state, "other_names"))]


def _identifier_keys(state: Values) -> list[str]:
    return [names.outside_identifier(one) or one for one in _lines(state, "identifiers")]


def _authority_files(values: Values) -> set[str]:
    """Where its identifiers come from: each address's host, or the letters that a key begins with."""
    identifiers = filter(None, map(names.outside_identifier, _lines(values, "identifiers")))
    return {_AUTHORITY_FILE.findall(one)[0] for one in identifiers}


def _contradicts(said: Values, state: Values) -> bool:
    """Whether one authority file has both, which have no identifier in common, and so tells them apart."""
    return bool(_authority_files(said) & _authority_files(state))


def _life(values: Values) -> list[str]:
    dates = [column_key(values.get(name, "")) for name in _LIFE]
    return dates[:2] if any(dates[:2]) else dates


def _same_person(said: Values, namesakes: dict[int, list[Values]]) -> int | None:
    """The namesake with the same dates, or with none as well. A variant counts only against a main name.

    If each has an outside identifier that the other lacks, a name alone does not make them one.
    """

    def is_same(state: Values) -> bool:
        is_named = _name_key(said["name"]) in _name_keys(state) or _name_key(state["name"]) in _name_keys(
            said
        )
        return is_named and _life(state) == _life(said)

    fitting = {pk: states for pk, states in namesakes.items() if any(map(is_same, states))}
    fitting = {pk: states for pk, states in fitting.items() if not _contradicts(said, states[0])}
    if _authority_files(said) and not any(_life(said)):
        fitting = {pk: states for pk, states in fitting.items() if not _authority_files(states[0])}
    if len(fitting) > 1:  # of several that an authority file tells apart, a bare name means none
        fitting = {pk: states for pk, states in fitting.items() if not states[-1].get("identifiers")}
    return next(iter(fitting), None)


def _same_name(said: Values, namesakes: dict[int, list[Values]]) -> int | None:
    """To the letter first. Another spelling or another name will do if it is only one entry's."""
    institution = said.get("institution", "")

    def is_held_alike(states: list[Values]) -> bool:
        held = {state.get("institution", "") for state in states} - {""}
        return not institution or not held or institution in held

    fitting = {pk: states for pk, states in namesakes.items() if is_held_alike(states)}
    fitting = {pk: states for pk, states in fitting.items() if not _contradicts(said, states[0])}
    exact = [pk for pk, states in fitting.items() if any(state["name"] == said["name"] for state in states)]
    exact.sort(key=lambda pk: fitting[pk][0]["name"] != said["name"])
    return exact[0] if exact else next(iter(fitting)) if len(fitting) == 1 else None
