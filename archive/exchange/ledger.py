"""What an import has to remember about every row, kept on disk so that memory stays flat."""

import json
import sqlite3
from collections.abc import Iterator
from typing import Any, Self


class Ledger:
    def __init__(self) -> None:
        self._db = sqlite3.connect("")  # a temporary file, gone when closed
        self._db.executescript(
            "PRAGMA journal_mode = OFF;"
            "CREATE TABLE seen (identifier TEXT PRIMARY KEY, place TEXT, digest TEXT) WITHOUT ROWID;"
            "CREATE TABLE kept (list TEXT, item TEXT);"
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._db.close()

    def meet(self, identifier: str, where: str, digest: str) -> tuple[str, str] | None:
        """Note a row. If its identifier has been met before, returns that row's place and digest."""
        if self._db.execute(
            "INSERT OR IGNORE INTO seen VALUES (?, ?, ?)", (identifier, where, digest)
        ).rowcount:
            return None
        return self._db.execute(
            "SELECT place, digest FROM seen WHERE identifier = ?", (identifier,)
        ).fetchone()

    def keep(self, name: str, *item: Any) -> None:
        self._db.execute("INSERT INTO kept VALUES (?, ?)", (name, json.dumps(item)))

    def kept(self, name: str) -> Iterator[list[Any]]:
        rows = self._db.execute("SELECT item FROM kept WHERE list = ? ORDER BY rowid", (name,))
        return (json.loads(item) for (item,) in rows)
