"""Read the state of a record, from its rows or from a revision of any release."""

import json
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

from django.db import models

from archive.models import Dating, Involvement, Link, Record, RemoteImage, Scan, Section, bulk, table

State = dict[str, Any]
LISTS: dict[str, type[models.Model]] = {
    "datings": Dating,
    "links": Link,
    "scans": Scan,
    "involvements": Involvement,
    "sections": Section,
    "images": RemoteImage,
}


class Loaded(NamedTuple):
    """A record with the rows of its lists, and the state that they make."""

    record: Record
    lists: dict[str, list[Any]]
    state: State

    @property
    def datings(self) -> list[Dating]:
        return self.lists["datings"]


def load(ids: Iterable[int]) -> dict[int, Loaded]:
    """Lock and read those of these records that exist. Call it in a transaction."""
    records = list(Record.objects.filter(pk__in=bulk.among(list(ids))).order_by("pk").select_for_update())
    lists: dict[int, dict[str, list[Any]]] = {one.pk: {name: [] for name in LISTS} for one in records}
    for name, model in LISTS.items() if records else ():
        rows: Any = model._default_manager.filter(record__in=bulk.among(lists))
        for row in rows:
            lists[row.record_id][name].append(row)
    return {one.pk: Loaded(one, lists[one.pk], snapshot(one, lists[one.pk])) for one in records}


def snapshot(instance: models.Model, parts: Mapping[str, Iterable[models.Model]] | None = None) -> State:
    """The instance's state. A record's lists are read from the database unless they are given."""
    state = own_values(instance)
    if isinstance(instance, Record):
        for name, model in LISTS.items():
            rows = model._default_manager.filter(record=instance) if parts is None else parts.get(name, ())
            state[name] = [own_values(row) for row in rows]
    return state


def own_values(instance: models.Model) -> State:
    """The state of one row, without any lists."""
    values = {name: getattr(instance, name) for name in _kept(type(instance))}
    return {**values, "file": str(instance.file)} if isinstance(instance, Scan) else values


@cache
def _kept(model: Any) -> tuple[str, ...]:
    if model._meta.concrete_model._meta.model_name in table.FIELDS:
        return table.columns(model, table.KEPT)
    return tuple(one.attname for one in model._meta.concrete_fields if one.editable and not one.primary_key)


@cache
def defaults(model: Any) -> State:
    """The state of a new instance. It is shared, so copy it to change it."""
    return json.loads(json.dumps(snapshot(model(), {})))  # a choice becomes its plain value


@cache
def references(model: Any) -> dict[str, Any]:
    """The people, places and collections that a model names: each column, with its model."""
    related = {name: model._meta.get_field(name).related_model for name in _kept(model)}
    return {name: other for name, other in related.items() if other not in (None, Record)}


def upgraded(state: State, model: Any = Record) -> State:
    """A stored state as it would be stored today: with the fields added since, and without any marks."""
    return with_whole_rows({name: state.get(name, empty) for name, empty in defaults(model).items()})


def with_whole_rows(state: State) -> State:
    """Some fields of a state, with every field in each row of their lists."""
    lists = {name: [defaults(LISTS[name]) | row for row in state[name]] for name in LISTS if state.get(name)}
    return state | lists
