"""How a search's records spread over time.

Each record counts once, in the period where its date begins: the dating that matched, or else the preferred.
"""

from dataclasses import dataclass, replace
from typing import Any

import calendars
from archive.search import Query, Reader, hits_for
from archive.search.axis import periods_of
from archive.search.hits import NO_DAY
from archive.search.paging import Page
from archive.search.sql import Statements

Counts = dict[int, tuple[int, int]]  # for each period's number, a Bar's `count` and `within`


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


def is_quick(query: Query, page: Page) -> bool:
    """Whether a page can afford its timeline. If not, every hit's record would have to be opened."""
    return not page.is_capped or (not query.recurrence and replace(query, start=None, end=None).is_empty)


def histogram(reader: Reader, query: Query, axis: str) -> Histogram:
    hits = hits_for(reader, query)
    statements, rows = hits.statements, f"({hits.ranges()}) ranges"
    if query.start and query.end:
        first, last = query.start.jdn, query.end.jdn
    else:
        low, high = _extent(statements, rows, query)
        if high is None:
            return Histogram(axis, "year", [])
        first, last = query.start.jdn if query.start else low, query.end.jdn if query.end else high
    unit, periods = periods_of(calendars.get(axis), min(first, last), last)
    counts = (_by_index if query.is_empty else _by_grouping)(statements, rows, periods) if periods else {}
    return Histogram(axis, unit, [Bar(*period, *counts.get(n, (0, 0))) for n, period in enumerate(periods)])


def _extent(statements: Statements, rows: str, query: Query) -> tuple[Any, Any]:
    dated = f"{rows} WHERE a < {NO_DAY}"
    if query.is_empty:  # asked apart, each is one step into the index
        return statements.rows(f"SELECT (SELECT MIN(a) FROM {dated}), (SELECT MAX(a) FROM {dated})")[0]
    return statements.rows(f"SELECT MIN(a), MAX(a) FROM {dated}")[0]


def _by_index(statements: Statements, rows: str, periods: list[tuple[int, int]]) -> Counts:
    """The whole archive lies in order in its chronological index, so each period is one scan and no sort."""
    scans = (
        f"SELECT {number}, COUNT(*), COUNT(*) FILTER (WHERE b <= {last}) FROM {rows} "
        f"WHERE a BETWEEN {first} AND {last}"
        for number, (first, last) in enumerate(periods)
    )
    return {number: (count, within) for number, count, within in statements.rows(" UNION ALL ".join(scans))}


def _by_grouping(statements: Statements, rows: str, periods: list[tuple[int, int]]) -> Counts:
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
    return {numbers[last]: (count, within) for last, count, within in statements.rows(sql)}
