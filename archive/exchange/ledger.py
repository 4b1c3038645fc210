"""What an import has to remember about every row, kept on disk so that memory stays flat."""

import json
import sqlite3
from collections.abc import Iterable, Iterator
from typing import Any


class Ledger:
    def __init__(self) -> None:
        self._db = sqlite3.connect("")  # a temporary file, gone when closed
        self._db.executescript(
            "PRAGMA journal_mode = OFF;"
            "PRAGMA cache_size = -16000;"  # kilobytes
            "CREATE TABLE noted (key TEXT PRIMARY KEY, value) WITHOUT ROWID;"
            "CREATE TABLE kept (list TEXT, item TEXT);"
        )

    def close(self) -> None:
        self._db.close()

    def note(self, key: str, value: str | int) -> None:
        self._db.execute("INSERT OR REPLACE INTO noted VALUES (?, ?)", (key, value))

    def note_all(self, pairs: Iterable[tuple[str, str | int]]) -> None:
        self._db.executemany("INSERT OR REPLACE INTO noted VALUES (?, ?)", pairs)

    def meet_all(self, pairs: Iterable[tuple[str, str | int]]) -> None:
        """Note each value unless its key has one already."""
        self._db.executemany("INSERT OR IGNORE INTO noted VALUES (?, ?)", pairs)

    def noted(self, key: str) -> Any:
        found = self._db.execute("SELECT value FROM noted WHERE key = ?", (key,)).fetchone()
        return found and found[0]

    def meet(self, key: str, value: str | int) -> Any:
        """Note the value unless the key has one already. Returns that earlier value, or None."""
        is_new = self._db.execute("INSERT OR IGNORE INTO noted VALUES (?, ?)", (key, value)).rowcount
        return None if is_new else self.noted(key)

    def keep(self, name: str, *item: Any) -> None:
        self._db.execute("INSERT INTO kept VALUES (?, ?)", (name, json.dumps(item)))

    def kept(self, name: str) -> Iterator[list[Any]]:
        rows = self._db.execute("SELECT item FROM kept WHERE list = ? ORDER BY rowid", (name,))
        return (json.loads(item) for (item,) in rows)
