"""Write many rows at once, without the ORM's work for each value."""

import json
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import chain, islice
from operator import attrgetter, itemgetter
from typing import Any, TypeVar

from django.apps import apps
from django.db import DEFAULT_DB_ALIAS, connection, connections, models
from django.db.models.base import ModelState
from django.db.models.expressions import RawSQL

ModelT = TypeVar("ModelT", bound=models.Model)
T = TypeVar("T")

BATCH = 500  # records that are read or written at once
_SQLITE_VARIABLES = 30_000  # its limit is 32,766
_FEW = 20
_to_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), check_circular=False).encode


def batches(items: Iterable[T], size: int = 0) -> Iterator[list[T]]:
    remaining = iter(items)
    while batch := list(islice(remaining, size or BATCH)):
        yield batch


def instance(model: type[ModelT], values: Mapping[str, Any], **related: Any) -> ModelT:
    """As `model(**values, **related)` in a tenth of the time: it is put together as unpickling does it.

    `values` are by column, and hold the ids of what is `related`.
    """
    made, state = model.__new__(model), ModelState()
    state.fields_cache = related
    constant, computed = _defaults(model)
    made.__dict__ = {**constant, **values, "_state": state}
    for name, default in computed:
        if name not in values:
            made.__dict__[name] = default()
    return made


@cache
def _defaults(model: Any) -> tuple[dict[str, Any], list[tuple[str, Callable[[], Any]]]]:
    fields = model._meta.concrete_fields
    computed = [(one.attname, one.default) for one in fields if one.has_default() and callable(one.default)]
    return {one.attname: one.get_default() for one in fields}, computed


def assign_ids(instances: Sequence[models.Model]) -> None:
    """Give an id to each that has none."""
    if new := [one for one in instances if one.pk is None]:
        for one, id in zip(new, new_ids(type(new[0]), len(new)), strict=True):
            one.pk = id


def new_ids(model: type[models.Model], count: int) -> Sequence[int]:
    """Take ids from the table's own sequence, in ascending order."""
    table = model._meta.db_table
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("SELECT pg_get_serial_sequence(%s, 'id')", [table])
            cursor.execute(
                "SELECT nextval(%s::regclass) FROM generate_series(1, %s)", [cursor.fetchone()[0], count]
            )
            return [id for (id,) in cursor.fetchall()]
        cursor.execute("UPDATE sqlite_sequence SET seq = seq + %s WHERE name = %s", [count, table])
        if not cursor.rowcount:
            cursor.execute("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", [table, count])
        cursor.execute("SELECT seq FROM sqlite_sequence WHERE name = %s", [table])
        return range((last := cursor.fetchone()[0]) - count + 1, last + 1)


def insert(instances: Sequence[models.Model]) -> None:
    """Insert rows that have every value that `save` would set, but perhaps an id."""
    if instances:
        assign_ids(instances)
        values = itemgetter(*(field.attname for field in instances[0]._meta.concrete_fields))
        insert_rows(type(instances[0]), map(values, map(vars, instances)))


def insert_rows(
    model: type[models.Model], values: Iterable[Sequence[Any]], alias: str = DEFAULT_DB_ALIAS
) -> None:
    """Each row holds the Python values of all the model's columns, in their order."""
    database, fields = connections[alias], model._meta.concrete_fields
    rows = _adapted(values, fields, database)
    quote = database.ops.quote_name
    target = f"{quote(model._meta.db_table)} ({', '.join(quote(str(field.column)) for field in fields)})"
    with database.cursor() as cursor, database.wrap_database_errors:
        if database.vendor == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
        else:
            # Many rows to a statement: the full-text index writes itself out at the end of each.
            at_once, marks = max(_SQLITE_VARIABLES // len(fields), 1), f"({', '.join('?' * len(fields))})"
            for start in range(0, len(rows), at_once):
                part = rows[start : start + at_once]
                statement = f"INSERT INTO {target} VALUES {', '.join([marks] * len(part))}"
                database.connection.execute(statement, list(chain.from_iterable(part)))


def update(instances: Sequence[models.Model], names: Sequence[str]) -> None:
    """Write these fields of stored rows, as they are."""
    if not instances:
        return
    meta, quote = instances[0]._meta, connection.ops.quote_name
    fields = [field for field in meta.concrete_fields if field.name in names]
    values = attrgetter(*(field.attname for field in fields), "pk")
    rows = _adapted(map(values, instances), [*fields, meta.pk], connections[DEFAULT_DB_ALIAS])
    columns = ", ".join(f"{quote(str(field.column))} = %s" for field in fields)
    with connection.cursor() as cursor:
        cursor.executemany(f"UPDATE {quote(meta.db_table)} SET {columns} WHERE id = %s", rows)


def among(values: Collection[Any]) -> Any:
    """Texts or numbers for an `__in` lookup. On SQLite they go as one parameter, and not as hundreds."""
    if connection.vendor == "sqlite" and len(values) > _FEW:
        return RawSQL("SELECT value FROM json_each(%s)", [_to_json(list(values))])
    return list(values)


def analyse() -> None:
    """After many new rows, so that the first search does not wait on PostgreSQL's own housekeeping."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            command = "ANALYZE" if connection.in_atomic_block else "VACUUM ANALYZE"
            tables = {model._meta.db_table for model in apps.get_app_config("archive").get_models()}
            cursor.execute(f"{command} {', '.join(sorted(tables))}")


def _adapted(
    rows: Iterable[Sequence[Any]], fields: Sequence["models.Field[Any, Any]"], database: Any
) -> list[tuple[Any, ...]]:
    """As the database takes them. The work is done by columns, as most of those need none."""
    columns: list[Sequence[Any]] = list(zip(*rows, strict=True))
    for position, (field, column) in enumerate(zip(fields, columns, strict=False)):
        if adapt := _adapter(field, database):
            columns[position] = [None if value is None else adapt(value) for value in column]
    return list(zip(*columns, strict=True))


def _adapter(field: "models.Field[Any, Any]", database: Any) -> Callable[[Any], Any] | None:
    if isinstance(field, models.JSONField):
        return lambda value: "[]" if value == [] else _to_json(field.get_prep_value(value))
    if isinstance(field, models.FileField):
        return str
    if isinstance(field, models.DateTimeField):
        return lru_cache(maxsize=1)(lambda moment: field.get_db_prep_value(moment, database))
    if isinstance(field, models.BooleanField) and database.vendor == "sqlite":
        return int  # which its driver binds without looking for an adapter
    if hasattr(field, "from_db_value"):  # a field of our own
        return lambda value: field.get_db_prep_save(value, database)
    return None
