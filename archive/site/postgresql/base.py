"""Django's backend, less all that it would keep in a session.

A pooler such as PgBouncer lends a session for one transaction only, and refuses settings at start-up. So
each statement carries its settings with it, in the same round trip, and no cursor outlives a transaction.
"""

import re
from typing import Any, Self

import psycopg
from django.db.backends.postgresql import base

# Compiling a search costs PostgreSQL more than running it, and its default memory spills to disk.
_TUNING = {"jit": "off", "work_mem": "'32MB'"}
# Others, such as VACUUM, refuse to share a transaction.
_QUERY = re.compile(r"[\s(]*(SELECT|WITH|INSERT|UPDATE|DELETE|EXPLAIN)\b", re.IGNORECASE)


class Cursor(psycopg.ClientCursor[Any]):
    """Those that Django opens for itself while it connects have no `database`, and add nothing."""

    database: "DatabaseWrapper | None" = None

    def execute(self, query: Any, params: Any = None, **options: Any) -> Self:
        if not (self.database and isinstance(query, str) and _QUERY.match(query)):
            return super().execute(query, params, **options)
        super().execute(self.database.local_settings() + query, params, **options)
        while self.nextset():  # on to the statement's own rows
            pass
        return self

    def executemany(self, query: Any, params_seq: Any, **options: Any) -> None:
        if self.database:
            self.database.set_for_transaction()
        super().executemany(query, params_seq, **options)


class DatabaseWrapper(base.DatabaseWrapper):
    lock_milliseconds: int | None = None  # see archive.guards.waiting
    statement_milliseconds: int | None = None  # see archive.guards.budget

    def get_connection_params(self) -> dict[str, Any]:
        return {**super().get_connection_params(), "cursor_factory": Cursor}

    def create_cursor(self, name: str | None = None) -> Any:
        if name and self.in_atomic_block:
            self.set_for_transaction()
            return super().create_cursor(name)
        cursor = super().create_cursor()
        cursor.database = self
        return cursor

    def local_settings(self) -> str:
        is_tuned_by_user = "options" in self.settings_dict["OPTIONS"]
        values = {
            **({} if is_tuned_by_user else _TUNING),
            "lock_timeout": self.lock_milliseconds or "DEFAULT",
            "statement_timeout": self.statement_milliseconds or "DEFAULT",
        }
        return "".join(f"SET LOCAL {name} = {value}; " for name, value in values.items())

    def set_for_transaction(self) -> None:
        """Before what cannot carry the settings with it."""
        if self.in_atomic_block:
            self.connection.execute(self.local_settings())
