"""Hands the month starts in the database to the plain core."""

import threading
from collections.abc import Iterable, Mapping
from typing import Any

from calendars.models import AttestedMonthStart
from calendars.systems.hijri import month_index

_MAX_TABLES_HELD = 16


class StoredTables(threading.local):
    """Remembers what it has read until `forget`: each request reads anew, so workers never disagree."""

    def __init__(self) -> None:
        self.forget()

    def forget(self, **signal: Any) -> None:
        self._names: list[str] | None = None
        self._starts: dict[str, dict[int, int]] = {}

    def names(self) -> Iterable[str]:
        if self._names is None:
            self._names = list(
                AttestedMonthStart.objects.order_by().values_list("table", flat=True).distinct()
            )
        return self._names

    def starts(self, table: str) -> Mapping[int, int]:
        if table not in self._starts:
            if len(self._starts) >= _MAX_TABLES_HELD:
                self._starts.clear()
            rows = AttestedMonthStart.objects.filter(table=table).values_list("year", "month", "first_day")
            self._starts[table] = {month_index(year, month): jdn for year, month, jdn in rows}
        return self._starts[table]


STORED = StoredTables()
