"""Insert many new rows at once, without the ORM's work for each value."""

import json
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from operator import attrgetter
from typing import Any

from django.db import connection, models


def assign_ids(instances: Sequence[models.Model]) -> None:
    """Take ids from the table's own sequence. On SQLite the open transaction holds the only write lock."""
    if not instances:
        return
    table, count = instances[0]._meta.db_table, len(instances)
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("SELECT pg_get_serial_sequence(%s, 'id')", [table])
            cursor.execute(
                "SELECT nextval(%s::regclass) FROM generate_series(1, %s)", [cursor.fetchone()[0], count]
            )
            ids: Sequence[int] = [id for (id,) in cursor.fetchall()]
        else:
            cursor.execute("SELECT COALESCE(MAX(seq), 0) + 1 FROM sqlite_sequence WHERE name = %s", [table])
            ids = range(first := cursor.fetchone()[0], first + count)
    for instance, id in zip(instances, ids, strict=True):
        instance.pk = id


def insert(instances: Sequence[models.Model]) -> None:
    """They must have their ids, and every value that `save` would set."""
    if not instances:
        return
    meta, quote = instances[0]._meta, connection.ops.quote_name
    values = attrgetter(*(field.attname for field in meta.concrete_fields))
    rows = [list(values(instance)) for instance in instances]
    for position, field in enumerate(meta.concrete_fields):
        if adapt := _adapter(field):
            for row in rows:
                row[position] = None if row[position] is None else adapt(row[position])
    target = (
        f"{quote(meta.db_table)} ({', '.join(quote(str(field.column)) for field in meta.concrete_fields)})"
    )
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with connection.wrap_database_errors, cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
        else:
            cursor.executemany(f"INSERT INTO {target} VALUES ({', '.join(['%s'] * len(rows[0]))})", rows)


@cache
def _adapter(field: "models.Field[Any, Any]") -> Callable[[Any], Any] | None:
    if isinstance(field, models.JSONField):
        return json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
    if isinstance(field, models.DateTimeField):
        return lru_cache(maxsize=1)(lambda moment: field.get_db_prep_value(moment, connection))
    return None
