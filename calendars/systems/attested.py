"""Hijri months whose first days are on record.

The core holds no tables. The Django app supplies its own; a notebook can `register` one.
"""

from collections.abc import Iterable, Mapping
from typing import Protocol

from calendars.messages import Note, remark
from calendars.names import names_in
from calendars.systems.base import Date
from calendars.systems.hijri import LUNAR_MARGIN, MonthByMonth, month_index, tabular_start

MAX_DAYS_FROM_TABULAR = 4  # further off than this, an entry is a slip and not a sighting
_REACH = 12  # months over which a record constrains its unrecorded neighbours


class Source(Protocol):
    def names(self) -> Iterable[str]: ...

    def starts(self, table: str) -> Mapping[int, int]:
        """First days by `month_index`; empty if there is no such table."""


class _Registered(dict[str, dict[int, int]]):
    def names(self) -> Iterable[str]:
        return list(self)  # a copy, as another thread may register one meanwhile

    def starts(self, table: str) -> Mapping[int, int]:
        return self.get(table, {})


_registered = _Registered()
sources: list[Source] = [_registered]


def register(table: str, starts: Mapping[tuple[int, int], int]) -> None:
    """Make `hijri-attested@table` from {(year, month): the day number of its first day}."""
    _registered[table.lower()] = {month_index(*month): jdn for month, jdn in starts.items()}


def table_names() -> list[str]:
    return sorted({name for source in sources for name in source.names()})


class Attested(MonthByMonth):
    first_year, last_year = 1, 9665

    def __init__(self, table: str) -> None:
        super().__init__(f"hijri-attested@{table}")
        self.table = table

    @property
    def starts(self) -> Mapping[int, int]:
        return next(filter(None, (source.starts(self.table) for source in sources)), {})

    def _start(self, index: int) -> int:
        """An unrecorded month is the tabular one, moved only if a month would not have 29 or 30 days."""
        starts = self.starts
        if index in starts:
            return starts[index]
        start = tabular_start(index)
        for side in (-1, 1):
            steps = next((n for n in range(side, side * _REACH, side) if index + n in starts), 0)
            if steps:
                low, high = sorted(starts[index + steps] - steps * length for length in (29, 30))
                start = min(max(start, low), high)
        return start

    def margin(self, date: Date) -> int:
        """A month's last days are known only when the next month's start is."""
        index, starts = month_index(date.year, date.month), self.starts
        return 0 if index in starts and (date.day < 30 or index + 1 in starts) else LUNAR_MARGIN

    def notes(self, date: Date) -> tuple[Note, ...]:
        if month_index(date.year, date.month) in self.starts:
            return ()
        return (remark("not-attested", table=self.table, month=self.month_label(*date[:2]), year=date.year),)

    def name(self, language: str = "en") -> str:
        names = names_in(language)
        return names.variant.format(names.calendars["hijri-attested"], self.table)
