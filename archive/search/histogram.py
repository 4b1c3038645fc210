"""How a search's records spread over time.

Each record counts once, in the period where its date begins: the dating that matched, or else the preferred.
"""

from dataclasses import dataclass
from typing import Any

from django.core.exceptions import EmptyResultSet
from django.db import connection

import calendars
from archive.models import Record
from archive.models.record import UNDATED
from archive.search import DAY_BITS, Query, Reader, keyed_hits, search
from archive.search.axis import periods_of


@dataclass(frozen=True)
class Bar:
    earliest: int
    latest: int
    count: int
    within: int  # those that also end in the period


@dataclass(frozen=True)
class Histogram:
    calendar: str
    unit: str
    bars: list[Bar]


def histogram(reader: Reader, query: Query, axis: str) -> Histogram:
    try:
        rows, parameters = _ranges(reader, query)
    except EmptyResultSet:
        return Histogram(axis, "year", [])
    if query.start and query.end:
        first, last = query.start.jdn, query.end.jdn
    else:
        low, high = _extent(rows, parameters, query)
        if high is None:
            return Histogram(axis, "year", [])
        first, last = query.start.jdn if query.start else low, query.end.jdn if query.end else high
    unit, periods = periods_of(calendars.get(axis), min(first, last), last)
    counts = (_by_index if query.is_empty else _by_grouping)(rows, parameters, periods) if periods else {}
    return Histogram(axis, unit, [Bar(*period, *counts.get(n, (0, 0))) for n, period in enumerate(periods)])


def _ranges(reader: Reader, query: Query) -> tuple[str, tuple[Any, ...]]:
    """The hits as a table with their first and last days in the columns a and b."""
    if query.is_dated:
        sql, parameters = keyed_hits(reader, query, "date").query.sql_with_params()
        columns = f'"key" / {2**DAY_BITS} AS a, "key" & {2**DAY_BITS - 1} AS b'
    else:
        hits = search(Record.objects.visible_to(reader), query)
        sql, parameters = hits.order_by().values("sort_earliest", "sort_latest").query.sql_with_params()
        columns = "sort_earliest AS a, sort_latest AS b"
    return f"(SELECT {columns} FROM ({sql}) hits) ranges", tuple(parameters)


def _extent(rows: str, parameters: tuple[Any, ...], query: Query) -> tuple[Any, Any]:
    dated = f"{rows} WHERE a < {UNDATED}"
    if query.is_empty:  # asked apart, each is one step into the index
        return _fetch(f"SELECT (SELECT MIN(a) FROM {dated}), (SELECT MAX(a) FROM {dated})", 2 * parameters)[0]
    return _fetch(f"SELECT MIN(a), MAX(a) FROM {dated}", parameters)[0]


def _by_index(
    rows: str, parameters: tuple[Any, ...], periods: list[tuple[int, int]]
) -> dict[int, tuple[int, int]]:
    """The whole archive lies in order in its chronological index, so each period is one scan and no sort."""
    scans = (
        f"SELECT {number}, COUNT(*), COUNT(*) FILTER (WHERE b <= {last}) FROM {rows} "
        f"WHERE a BETWEEN {first} AND {last}"
        for number, (first, last) in enumerate(periods)
    )
    return {
        number: (count, within)
        for number, count, within in _fetch(" UNION ALL ".join(scans), parameters * len(periods))
    }


def _by_grouping(
    rows: str, parameters: tuple[Any, ...], periods: list[tuple[int, int]]
) -> dict[int, tuple[int, int]]:
    def last_day(part: list[tuple[int, int]]) -> str:
        """A binary search for the period that holds the day a."""
        if len(part) == 1:
            return str(part[0][1])
        half = len(part) // 2
        return f"CASE WHEN a < {part[half][0]} THEN {last_day(part[:half])} ELSE {last_day(part[half:])} END"

    inside = f"a BETWEEN {periods[0][0]} AND {periods[-1][1]}"
    placed = f"SELECT b, {last_day(periods)} AS period FROM {rows} WHERE {inside}"
    sql = (
        f"SELECT period, COUNT(*), COUNT(*) FILTER (WHERE b <= period) FROM ({placed}) placed GROUP BY period"
    )
    numbers = {last: number for number, (_first, last) in enumerate(periods)}
    return {numbers[last]: (count, within) for last, count, within in _fetch(sql, parameters)}


def _fetch(sql: str, parameters: tuple[Any, ...]) -> list[Any]:
    with connection.cursor() as cursor:
        cursor.execute(sql, parameters)
        return cursor.fetchall()
