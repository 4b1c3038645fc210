"""Words, through each database's own full-text index: FTS5 on SQLite, a GIN index on PostgreSQL."""

from collections.abc import Sequence
from typing import Any

from django.db import connections, transaction

from archive.search.sql import Statements, all_of, fenced, on_postgresql
from archive.search.terms import AllOf, Condition, Phrase, Word

_VECTOR = "array_to_tsvector(string_to_array(r.search_text, ' '))"
_SEARCHED = (  # all that a search may ask of a record
    "id, kind, published, title, type, language, collection_id, place_id, "
    "sort_earliest, sort_latest, dated_by_id, closed_until, scans_in_force"
)
_ADD = "INSERT INTO archive_words (rowid, search_text) VALUES (new.id, new.search_text);"
_DROP = (
    "INSERT INTO archive_words (archive_words, rowid, search_text) "
    "VALUES ('delete', old.id, old.search_text);"
)
TRIGGERS = {
    "archive_words_added": f"AFTER INSERT ON archive_record BEGIN {_ADD} END",
    "archive_words_removed": f"AFTER DELETE ON archive_record BEGIN {_DROP} END",
    "archive_words_changed": "AFTER UPDATE OF search_text ON archive_record "
    f"WHEN old.search_text <> new.search_text BEGIN {_DROP} {_ADD} END",
}


def keep_index_in_step(using: str, **signal: Any) -> None:
    """Put back missing triggers, and with them whatever the index missed meanwhile.

    SQLite drops a table's triggers whenever Django alters the table, so this runs after every migration.
    """
    database = connections[using]
    if database.vendor != "sqlite":
        return
    with database.cursor() as cursor:
        cursor.execute("SELECT name FROM sqlite_master WHERE name LIKE 'archive_words%%'")
        present = {name for (name,) in cursor.fetchall()}
        if "archive_words" not in present or present >= TRIGGERS.keys():
            return
        with transaction.atomic(using):
            cursor.execute("INSERT INTO archive_words (archive_words) VALUES ('rebuild')")
            for name, definition in TRIGGERS.items():
                cursor.execute(f"CREATE TRIGGER IF NOT EXISTS {name} {definition}")


def records_with(
    statements: Statements,
    condition: Condition,
    unless: Sequence[Condition] = (),
    phrases: Sequence[Phrase] = (),
) -> tuple[str, str]:
    """A FROM clause that finds these records through the index, as `r`, and the condition to go with it."""
    if on_postgresql():  # left to itself, it may cut up every record's words instead
        found = has_words(statements, condition, unless, phrases)
        return f"({fenced(f'SELECT {_SEARCHED} FROM archive_record r WHERE {found}')}) r", ""
    query = statements.value(_in_query_language(condition, unless))
    conditions = [f"archive_words MATCH {query}", "r.id = w.rowid", *_in_order(statements, phrases)]
    return "archive_words w CROSS JOIN archive_record r", all_of(*conditions)


def ids_with(statements: Statements, condition: Condition, unless: Sequence[Condition] = ()) -> str:
    """A query with the one column `id`. On SQLite it opens no record."""
    if on_postgresql():
        return fenced(f"SELECT r.id FROM archive_record r WHERE {has_words(statements, condition, unless)}")
    query = statements.value(_in_query_language(condition, unless))
    return f"SELECT rowid AS id FROM archive_words WHERE archive_words MATCH {query}"


def has_words(
    statements: Statements,
    condition: Condition,
    unless: Sequence[Condition] = (),
    phrases: Sequence[Phrase] = (),
) -> str:
    """A condition on the record `r`, which leaves the database free to go by another index."""
    if on_postgresql():
        found = f"{_VECTOR} @@ {statements.value(_in_query_language(condition, unless))}::tsquery"
    else:
        found = f"+r.id IN ({ids_with(statements, condition, unless)})"
    return all_of(found, *_in_order(statements, phrases))


def _in_order(statements: Statements, phrases: Sequence[Phrase]) -> list[str]:
    return [
        " OR ".join(f"r.search_text LIKE {statements.value(f'% {one} %')}" for one in forms)
        for forms in phrases
    ]


def _in_query_language(condition: Condition, unless: Sequence[Condition] = ()) -> str:
    """A word holds no sign of either language."""
    quoted, star, both, either, but_not = (
        ("'{}'", ":*", " & ", " | ", " & !") if on_postgresql() else ('"{}"', "*", " AND ", " OR ", " NOT ")
    )

    def spelt(part: Condition) -> str:
        if isinstance(part, Word):
            return quoted.format(part.text) + star * part.is_prefix
        joined = (
            both.join(map(spelt, part.parts))
            if isinstance(part, AllOf)
            else either.join(map(spelt, part.choices))
        )
        return f"({joined})"

    return but_not.join(map(spelt, (condition, *unless)))
