"""The triggers that note changes to what harvesters are given, by whatever code they are written.

They only append, so that writers do not wait for each other. New records get no row of their own: their set
keeps the lowest id. A part that is added or removed is not watched, since its record is saved with it.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from django.db import DEFAULT_DB_ALIAS, connections, transaction

from archive.models import ChangeSet, Collection, Dating, Involvement, Person, Place, Record
from archive.models.table import HARVESTED, columns
from archive.models.visibility import public_sql

_PREFIX = "archive_datestamp_"
_ARRIVED = f"{_PREFIX}arrived"
_PUBLIC, _WAS_PUBLIC, _IS_PUBLIC = map(public_sql, ("", "old.", "new."))
_ADD_CHANGE = "INSERT INTO archive_change (record_id, change_set_id)"


class _Trigger(NamedTuple):
    """In its statements, {set} is the id of the open change set. {differs} compares even NULLs."""

    event: str
    table: str
    condition: str
    statements: tuple[str, ...]


def _note(records: str) -> str:
    selected = f"SELECT id, {{set}} FROM archive_record WHERE {_PUBLIC} AND {records}"
    return f"{_ADD_CHANGE} {selected} ON CONFLICT DO NOTHING"


def _changed(names: Iterable[str]) -> str:
    return "(" + " OR ".join(f"old.{name} {{differs}} new.{name}" for name in names) + ")"


def _on_update(model: Any, records: str) -> _Trigger:
    return _Trigger("UPDATE", model._meta.model_name, _changed(columns(model, HARVESTED)), (_note(records),))


def _on_link(event: str, row: str) -> _Trigger:
    """Links go and come with their target's deletion and recovery. A link to a draft is not public."""
    to_draft = f"SELECT 1 FROM archive_record t WHERE t.id = {row}.target_id AND NOT {public_sql('t.')}"
    return _Trigger(event, "link", "TRUE", (_note(f"id = {row}.record_id AND NOT EXISTS ({to_draft})"),))


_NOTE_ITSELF = f"{_ADD_CHANGE} VALUES (old.id, {{set}}) ON CONFLICT DO NOTHING"
_WITHDRAW = (
    "INSERT INTO archive_withdrawal (identifier, kind, collection_id, change_set_id) "
    "VALUES (old.identifier, old.kind, old.collection_id, {set})"
)
_TRIGGERS = {
    "edited": _Trigger(
        "UPDATE",
        "record",
        f"({_WAS_PUBLIC} OR {_IS_PUBLIC}) AND {_changed(columns(Record, HARVESTED))}",
        (_NOTE_ITSELF,),
    ),
    "withdrawn": _Trigger(
        "UPDATE",
        "record",
        f"{_WAS_PUBLIC} AND (NOT {_IS_PUBLIC} OR old.identifier <> new.identifier)",
        (_WITHDRAW,),
    ),
    "deleted": _Trigger("DELETE", "record", _WAS_PUBLIC, (_WITHDRAW, _NOTE_ITSELF)),
    "referred_to": _Trigger(
        "UPDATE",
        "record",
        f"({_WAS_PUBLIC} OR {_IS_PUBLIC}) AND {_changed(['published', 'closed_until', 'identifier'])}",
        (
            _note("parent_id = new.id"),
            _note("id IN (SELECT record_id FROM archive_link WHERE target_id = new.id)"),
        ),
    ),
    "linked": _on_link("INSERT", "new"),
    "unlinked": _on_link("DELETE", "old"),
    "dating": _on_update(Dating, "id = new.record_id"),
    "involvement": _on_update(Involvement, "id = new.record_id"),
    "collection": _on_update(Collection, "collection_id = new.id"),
    "place": _on_update(Place, "place_id = new.id"),
    "person": _on_update(
        Person, "id IN (SELECT record_id FROM archive_involvement WHERE person_id = new.id)"
    ),
}
_NAMES = {_ARRIVED, *(_PREFIX + name for name in _TRIGGERS)}


def _was_here(row: str) -> str:
    """A record that is recovered keeps its old id, which must not stand for all the later ones."""
    return f"EXISTS (SELECT 1 FROM archive_change WHERE record_id = {row}.id)"


# SQLite has one writer at a time, so the last set is the open one until it is stamped.
_LAST = "(SELECT MAX(id) FROM archive_changeset)"
_IS_OPEN = f"SELECT 1 FROM archive_changeset WHERE id = {_LAST} AND stamp IS NULL"
_OPEN = f"INSERT INTO archive_changeset (stamp) SELECT NULL WHERE NOT EXISTS ({_IS_OPEN})"
_SQLITE_ARRIVED = f"""
    CREATE TRIGGER {_ARRIVED} AFTER INSERT ON archive_record
    WHEN {_IS_PUBLIC} AND NOT EXISTS ({_IS_OPEN} AND first_record <= new.id) BEGIN
        {_OPEN};
        {_ADD_CHANGE} SELECT new.id, {_LAST} WHERE {_was_here("new")} ON CONFLICT DO NOTHING;
        UPDATE archive_changeset SET first_record = new.id WHERE id = {_LAST} AND NOT {_was_here("new")};
    END"""

# On PostgreSQL each transaction has its own set, and remembers it in a setting that ends with it.
_POSTGRESQL_OPEN = f"""
    CREATE FUNCTION {_PREFIX}open() RETURNS bigint LANGUAGE plpgsql AS $$
    DECLARE own bigint := NULLIF(current_setting('tarikh.change_set', true), '');
    BEGIN
        IF NOT EXISTS (SELECT 1 FROM archive_changeset WHERE id = own AND stamp IS NULL) THEN
            INSERT INTO archive_changeset (stamp) VALUES (NULL) RETURNING id INTO own;
            PERFORM set_config('tarikh.change_set', own::text, true);
        END IF;
        RETURN own;
    END $$"""
_POSTGRESQL_ARRIVED = f"""
    {_ADD_CHANGE} SELECT id, own FROM added WHERE {_PUBLIC} AND {_was_here("added")} ON CONFLICT DO NOTHING;
    UPDATE archive_changeset SET first_record = LEAST(
        first_record, (SELECT MIN(id) FROM added WHERE {_PUBLIC} AND NOT {_was_here("added")})
    ) WHERE id = own"""


def _for_sqlite() -> Iterator[str]:
    yield _SQLITE_ARRIVED
    for name, (event, table, condition, statements) in _TRIGGERS.items():
        yield (
            f"CREATE TRIGGER {_PREFIX}{name} AFTER {event} ON archive_{table} WHEN {condition} "
            f"BEGIN {_OPEN}; {'; '.join(statements)}; END"
        ).format(set=_LAST, differs="IS NOT")


def _for_postgresql() -> Iterator[str]:
    def function(name: str, body: str) -> str:
        return (
            f"CREATE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS $$ "
            f"DECLARE own bigint := {_PREFIX}open(); BEGIN {body}; RETURN NULL; END $$"
        )

    yield _POSTGRESQL_OPEN
    yield function(_ARRIVED, _POSTGRESQL_ARRIVED)
    yield (
        f"CREATE TRIGGER {_ARRIVED} AFTER INSERT ON archive_record REFERENCING NEW TABLE AS added "
        f"FOR EACH STATEMENT EXECUTE FUNCTION {_ARRIVED}()"
    )
    for name, (event, table, condition, statements) in _TRIGGERS.items():
        yield function(_PREFIX + name, "; ".join(statements).format(set="own"))
        yield (
            f"CREATE TRIGGER {_PREFIX}{name} AFTER {event} ON archive_{table} FOR EACH ROW "
            f"WHEN ({condition}) EXECUTE FUNCTION {_PREFIX}{name}()"
        ).format(differs="IS DISTINCT FROM")


def before_migrating(using: str, plan: list[Any], **signal: Any) -> None:
    """Neither database lets a migration rebuild a table or a column that a trigger names."""
    if any(migration.app_label == "archive" for migration, _backwards in plan):
        _drop(using)


def keep_in_place(using: str = DEFAULT_DB_ALIAS, **signal: Any) -> None:
    """Put back missing triggers. What changed without them is unknown, so every record counts as changed."""
    tables = connections[using].introspection.table_names
    if _present(using) >= _NAMES or ChangeSet._meta.db_table not in tables():
        return
    with transaction.atomic(using):
        _drop(using)
        _create(using)
        if Record.objects.using(using).exists():
            ChangeSet.objects.using(using).create(first_record=0)


@contextmanager
def suspended(using: str) -> Iterator[None]:
    """Inside a transaction that copies a whole archive, its datestamps included."""
    _drop(using)
    yield
    _create(using)


def _present(using: str) -> set[str]:
    database = connections[using]
    with database.cursor() as cursor:
        cursor.execute(
            "SELECT name FROM sqlite_master WHERE type = 'trigger'"
            if database.vendor == "sqlite"
            else "SELECT tgname FROM pg_trigger WHERE NOT tgisinternal AND pg_table_is_visible(tgrelid)"
        )
        return {name for (name,) in cursor.fetchall() if name.startswith(_PREFIX)}


def _drop(using: str) -> None:
    database = connections[using]
    with database.cursor() as cursor:
        for name in sorted({*_present(using), *_NAMES, f"{_PREFIX}open"}):
            cursor.execute(
                f"DROP TRIGGER IF EXISTS {name}"
                if database.vendor == "sqlite"
                else f"DROP FUNCTION IF EXISTS {name} CASCADE"
            )


def _create(using: str) -> None:
    database = connections[using]
    with database.cursor() as cursor:
        for statement in _for_sqlite() if database.vendor == "sqlite" else _for_postgresql():
            cursor.execute(statement)
