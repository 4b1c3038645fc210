"""Turn what a source gave, which names things, into a state, which has their ids."""

from collections.abc import Callable
from typing import Any

from archive.exchange.entry import Values
from archive.exchange.own import dating_fields
from archive.exchange.storing.authorities import EXPORTED, Authorities
from archive.history import State

_STATE_NAMES = {
    "collection": "collection_id",
    "place": "place_id",
    "parent": "parent_id",
    "people": "involvements",
}
_RESOLVED = ("collection", "place", "parent", "people", "datings", "sections", "links")


def state_name(name: str) -> str:
    return _STATE_NAMES.get(name, name)


class Resolver:
    """A person, place or collection that does not exist stays as its details until `realise` makes it."""

    def __init__(self, authorities: Authorities, find_record: Callable[[str], int | None]) -> None:
        self.authorities, self.find_record = authorities, find_record

    def state_of(self, given: Values, is_export: bool) -> State:
        state = dict(given)
        for name in _RESOLVED:
            if name in given:
                state[state_name(name)] = self._value(name, state.pop(name), is_export)
        return state

    def _value(self, name: str, value: Any, is_export: bool) -> Any:
        match name:
            case "collection" | "place":
                return self._named(name, value, is_export)
            case "parent":  # an id, if the file nests the record in it
                return value if isinstance(value, int) else self.find_record(value) if value else None
            case "people":
                return [self._involvement(one, is_export) for one in value]
            case "datings":
                return self._datings(value, is_export)
            case "sections":
                return [{**one, "position": position} for position, one in enumerate(value, 1)]
            case "links":
                links = dict.fromkeys((self.find_record(one["identifier"]), one["relation"]) for one in value)
                return [{"target_id": pk, "relation": relation} for pk, relation in links if pk]
        return value

    def _named(self, model: str, value: Values | str | None, is_export: bool) -> Values | int | None:
        said = value if isinstance(value, dict) else {"name": value}
        said = {**said, EXPORTED: True} if is_export else said
        return (self.authorities.find(model, said) or said) if said.get("name") else None

    def _involvement(self, said: Values, is_export: bool) -> State:
        person = self._named("person", _person(said), is_export)
        return {"person_id": person, "role": said["role"], "written_as": said.get("written_as", "")}

    def _datings(self, datings: list[Values], is_export: bool) -> list[State]:
        states = [{**dating_fields(), "imported": not is_export, **one} for one in datings]
        for state in states:
            state["place_id"] = self._named("place", state.pop("place"), is_export)
        if states and not any(state["preferred"] for state in states):
            states[0]["preferred"] = True
        return states

    def realise(self, state: State, given: Values) -> State:
        """Make what the state names that does not exist, and tell those that do what the source adds."""

        def made(model: str, value: Any) -> Any:
            return self.authorities.obtain(model, value) if isinstance(value, dict) else value

        real = {
            **state,
            "collection_id": made("collection", state["collection_id"]),
            "place_id": made("place", state["place_id"]),
            "datings": [{**one, "place_id": made("place", one["place_id"])} for one in state["datings"]],
            "involvements": [
                {**one, "person_id": made("person", one["person_id"])} for one in state["involvements"]
            ],
        }
        described = [
            ("person", _person(one))
            for one in given.get("people", ())
            if one.get("identifiers") and "id" not in one
        ]
        described += (
            [("collection", given["collection"])] if isinstance(given.get("collection"), dict) else []
        )
        for model, said in described:
            if self.authorities.find(model, said):
                self.authorities.obtain(model, said)
        return real


def _person(said: Values) -> Values:
    return {name: value for name, value in said.items() if value and name not in ("role", "written_as")}
