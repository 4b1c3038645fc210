"""The search is plain SQL: the ORM takes longer to compile it than the database to run it.

Only whole numbers and our own names are written into the text. Everything else is a parameter.
"""

import re
from collections.abc import Iterable
from typing import Any

from django.db import connection
from django.db.models.expressions import RawSQL

_PLACEHOLDER = re.compile(r"%\((\w+)\)s")
NOTHING = "1 = 0"


class Statements:
    """Runs the statements of one search, which share its parameters."""

    def __init__(self) -> None:
        self._names: dict[str, str] = {}

    def value(self, text: str) -> str:
        """The placeholder to write for this text."""
        return f"%({self._names.setdefault(text, f'p{len(self._names)}')})s"

    def rows(self, sql: str) -> list[Any]:
        with connection.cursor() as cursor:
            cursor.execute(*self._in_order(sql))
            return cursor.fetchall()

    def number(self, sql: str) -> int:
        return self.rows(sql)[0][0] or 0

    def subquery(self, sql: str) -> RawSQL:
        return RawSQL(*self._in_order(sql))

    def _in_order(self, sql: str) -> tuple[str, list[str]]:
        values = {name: text for text, name in self._names.items()}
        return _PLACEHOLDER.sub("%s", sql), [values[name] for name in _PLACEHOLDER.findall(sql)]


def on_postgresql() -> bool:
    return connection.vendor == "postgresql"


def all_of(*conditions: str) -> str:
    return " AND ".join(f"({condition})" for condition in conditions if condition) or "1 = 1"


def among(column: str, values: Iterable[int | str]) -> str:
    """`values` are numbers or placeholders."""
    listed = ", ".join(map(str, values))
    return f"{column} IN ({listed})" if listed else NOTHING


def fenced(rows: str) -> str:
    """A subquery that the database runs as it stands, and does not merge into what surrounds it."""
    return (
        f"WITH fenced AS MATERIALIZED ({rows}) SELECT * FROM fenced"
        if on_postgresql()
        else f"{rows} LIMIT -1"
    )


def counting(rows: str, most: int | None = None) -> str:
    return f"SELECT COUNT(*) FROM ({rows}{'' if most is None else f' LIMIT {most}'}) counted"
