"""Words, through each database's own full-text index: FTS5 on SQLite, a GIN index on PostgreSQL."""

from typing import Any

from django.db import connection, connections
from django.db.models.expressions import RawSQL

from archive.words import Term

_VECTOR = "array_to_tsvector(string_to_array(search_text, ' '))"
_ADD = "INSERT INTO archive_words (rowid, search_text) VALUES (new.id, new.search_text);"
_DROP = (
    "INSERT INTO archive_words (archive_words, rowid, search_text) "
    "VALUES ('delete', old.id, old.search_text);"
)
_TRIGGERS = {
    "added": f"AFTER INSERT ON archive_record BEGIN {_ADD} END",
    "removed": f"AFTER DELETE ON archive_record BEGIN {_DROP} END",
    "changed": "AFTER UPDATE OF search_text ON archive_record WHEN old.search_text <> new.search_text "
    f"BEGIN {_DROP} {_ADD} END",
}


def keep_index_in_step(using: str, **signal: Any) -> None:
    """Runs after every migration, as SQLite drops a table's triggers whenever Django alters the table."""
    database = connections[using]
    if database.vendor == "sqlite" and "archive_words" in database.introspection.table_names():
        with database.cursor() as cursor:
            for name, definition in _TRIGGERS.items():
                cursor.execute(f"CREATE TRIGGER IF NOT EXISTS archive_words_{name} {definition}")


def ids_with(terms: list[Term], among_few: bool = False) -> RawSQL:
    """The ids of the records that have all the terms. Their words hold no sign of either query language."""
    if connection.vendor == "postgresql":
        query = _spelt_out(terms, "'{}'", ":*", "&", "|")
        fence = "" if among_few else " OFFSET 0"  # or it may open each of a century's records to look
        return RawSQL(f"SELECT id FROM archive_record WHERE {_VECTOR} @@ %s::tsquery{fence}", [query])
    query = _spelt_out(terms, '"{}"', "*", "AND", "OR")
    return RawSQL("SELECT rowid FROM archive_words WHERE archive_words MATCH %s", [query])


def _spelt_out(terms: list[Term], quoted: str, star: str, both: str, either: str) -> str:
    def spelling(words: tuple[str, ...], prefix: bool) -> str:
        return "(" + f" {both} ".join(map(quoted.format, words)) + star * prefix + ")"

    return f" {both} ".join(
        "(" + f" {either} ".join(spelling(words, term.prefix) for words in term.spellings) + ")"
        for term in terms
    )
