"""An undated part is possibly within the range of its nearest dated ancestor.

A draft's date must not show through a published part. So a draft dates only drafts of its own kind, which
have the same readers.
"""

from archive.models.visibility import public_sql
from archive.search.query import Query
from archive.search.sql import Statements

AFTER_EVERY_CLASS = 100  # added to the width class, so that records with dates of their own come first
_SHOWS = f"({{0}}.record_published OR (NOT {public_sql('r.')} AND r.kind = {{0}}.record_kind))"
# The dating `d` is the record's own, or one that it inherits.
DATES_RECORD = f"d.record_id IN (r.id, r.dated_by_id) AND (d.record_id = r.id OR {_SHOWS.format('d')})"


def are_sought(statements: Statements, query: Query) -> bool:
    """Only a date of its own makes a record certain, or gives it a calendar."""
    if query.certain or query.original_calendar:
        return False
    heirs = "SELECT 1 FROM archive_record WHERE dated_by_id IS NOT NULL ORDER BY dated_by_id"
    return bool(statements.rows(f"{heirs} LIMIT 1"))


def of(datings: str) -> str:
    """For rows of datings, a copy for each part that they date from above."""
    return (
        f"SELECT r.id AS record_id, a.width_class + {AFTER_EVERY_CLASS} AS width_class, "
        f"a.earliest, a.latest, {public_sql('r.')} AS record_published, r.kind AS record_kind "
        f"FROM ({datings}) a CROSS JOIN archive_record r WHERE r.dated_by_id = a.record_id "
        f"AND {_SHOWS.format('a')}"
    )
