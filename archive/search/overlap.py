"""Which datings lie in a span of days.

An index on (earliest, latest) bounds an overlap search on one side only. Grouped by the bit length of
their width, ranges that reach a day must also start near it, so each class is one short index scan.
"""

from dataclasses import dataclass

from django.db import connection
from django.db.models import QuerySet

from archive.models import Dating
from archive.normalising import OPEN_CLASS, pack
from archive.search.sql import Sql
from calendars import Reading
from calendars.systems.hijri import LUNAR_MARGIN

INDEXED = ["record_id" if name == "record" else name for name in Dating._meta.indexes[0].fields]
_CLOSED_CLASSES = range(24)  # 2**23 days is more than any calendar covers
# Two Hijri dates that are written alike may differ in day number by their variants and their weekdays.
LUNAR_SLACK = 12


@dataclass(frozen=True)
class Bound:
    """One end of the span searched for."""

    jdn: int
    margin: int = 0
    written: int | None = None  # YYYYMMDD, if it was given as a lunar Hijri date

    @classmethod
    def start_of(cls, reading: Reading) -> "Bound | None":
        written = pack(reading.written[0]) if reading.written else None
        return None if reading.earliest is None else cls(reading.earliest, reading.margin, written)

    @classmethod
    def end_of(cls, reading: Reading) -> "Bound | None":
        written = pack(reading.written[1]) if reading.written else None
        return None if reading.latest is None else cls(reading.latest, reading.margin, written)

    def is_after(self, other: "Bound") -> bool:
        if self.written is not None and other.written is not None:
            return self.written > other.written
        return self.jdn > other.jdn

    @property
    def slack(self) -> int:
        return LUNAR_MARGIN if self.written is None else LUNAR_SLACK


def matching(
    datings: QuerySet[Dating], start: Bound | None, end: Bound | None, certain: bool
) -> QuerySet[Dating]:
    """Those that may lie in the span or, if `certain`, that must."""
    scans = (f"({_scan(width_class, 2**width_class, start, end)})" for width_class in _CLOSED_CLASSES)
    near = " OR ".join([*scans, f"{{width_class}} = {OPEN_CLASS}"])
    return datings.filter(Sql(near), within(start, end, certain))


def index_rows(start: Bound | None, end: Bound | None) -> str:
    """SQL for the index's entries that could match."""
    classes = ", ".join(f"({width_class}, {2**width_class})" for width_class in _CLOSED_CLASSES)
    columns = ", ".join(f"d.{name}" for name in INDEXED)
    near = _scan("c.column1", "c.column2", start, end).format_map({name: f"d.{name}" for name in INDEXED})
    closed = datings_for_each(f"(VALUES {classes}) c", columns, near)
    return f"{closed} UNION ALL SELECT {columns} FROM archive_dating d WHERE width_class = {OPEN_CLASS}"


def datings_for_each(rows: str, columns: str, condition: str) -> str:
    """One index scan of the datings, as `d`, for each of these rows."""
    datings = f"archive_dating d WHERE {condition}"
    if connection.vendor == "postgresql":  # left to itself, it joins on the class alone
        datings = f"LATERAL (SELECT {columns} FROM {datings} OFFSET 0) d"
    return f"SELECT {columns} FROM {rows} CROSS JOIN {datings}"


def within(start: Bound | None, end: Bound | None, certain: bool) -> Sql:
    sides = ((start, ">="), (end, "<="))
    conditions = (beyond(one.jdn, one.margin, one.written, sign, certain) for one, sign in sides if one)
    return Sql(" AND ".join(f"({condition})" for condition in conditions))


def _scan(width_class: int | str, width: int | str, start: Bound | None, end: Bound | None) -> str:
    """What the index is asked for in one class: every dating that could match, and few others."""
    condition = f"{{width_class}} = {width_class}"
    if start:
        first = start.jdn - start.slack
        condition += f" AND {{earliest}} > {first} - {width} AND {{latest}} >= {first}"
    if end:
        condition += f" AND {{earliest}} <= {end.jdn + end.slack}"
    return condition


def beyond(jdn: int | str, margin: int | str, written: int | str | None, sign: str, certain: bool) -> str:
    """One end of a dating against one bound: as written if both are Hijri, else with the margin once."""
    inwards = certain == (sign == ">=")
    end = "earliest" if inwards else "latest"
    doubt = f"CASE WHEN {{margin}} > {margin} THEN {{margin}} ELSE {margin} END"
    condition = f"{{{end}}} {'-' if inwards else '+'} {doubt} {sign} {jdn}"
    if written is not None:
        condition = f"CASE WHEN {{lunar}} THEN {{written_{end}}} {sign} {written} ELSE {condition} END"
    return condition if certain else f"{condition} OR {{{end}}} IS NULL"


def grade(reading: Reading, start: Bound | None, end: Bound | None) -> str:
    """The same rule for one dating: "certain", "possible", "margin" if only that lets it in, or ""."""
    first, last = Bound.start_of(reading), Bound.end_of(reading)

    def in_order(earlier: Bound | None, later: Bound | None, margins: int, if_open: bool) -> bool:
        if earlier is None or later is None:
            return if_open
        if earlier.written is not None and later.written is not None:
            return earlier.written <= later.written
        return earlier.jdn <= later.jdn + margins * max(earlier.margin, later.margin)

    if in_order(start, first, -1, start is None) and in_order(last, end, -1, end is None):
        return "certain"
    for margins, name in ((0, "possible"), (1, "margin")):
        if in_order(start, last, margins, True) and in_order(first, end, margins, True):
            return name
    return ""
