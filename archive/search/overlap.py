"""Which datings lie in a span of days.

An index on (earliest, latest) bounds an overlap search on one side only. Grouped by the bit length of
their width, ranges that reach a day must also start near it, so each class is one short index scan.
"""

from dataclasses import dataclass
from functools import reduce
from operator import or_

from django.db.models import F, Q, Value
from django.db.models.functions import Greatest

from archive.normalising import OPEN_CLASS, pack
from calendars import Reading
from calendars.systems.hijri import LUNAR_MARGIN

_CLOSED_CLASSES = range(24)  # 2**23 days is more than any calendar covers
# Two Hijri dates that are written alike may differ in day number by their variants and their weekdays.
_LUNAR_SLACK = 12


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
        return LUNAR_MARGIN if self.written is None else _LUNAR_SLACK


def matching(start: Bound | None, end: Bound | None, certain: bool = False) -> Q:
    """A filter on datings: those that may lie in the span or, if `certain`, that must."""
    condition = _near(start, end)
    if start:
        condition &= _beyond(start, "earliest" if certain else "latest", "gte", certain)
    if end:
        condition &= _beyond(end, "latest" if certain else "earliest", "lte", certain)
    return condition


def _near(start: Bound | None, end: Bound | None) -> Q:
    """The index scans: every dating that could match, and few others."""

    def scan(width_class: int) -> Q:
        condition = Q(width_class=width_class)
        if start:
            first = start.jdn - start.slack
            condition &= Q(earliest__gt=first - 2**width_class, latest__gte=first)
        if end:
            condition &= Q(earliest__lte=end.jdn + end.slack)
        return condition

    return reduce(or_, map(scan, _CLOSED_CLASSES), Q(width_class=OPEN_CLASS))


def _beyond(bound: Bound, column: str, comparison: str, certain: bool) -> Q:
    """One end of a dating against one bound: as written if both are Hijri, else with the margin once."""
    margin = Greatest(F("margin"), Value(bound.margin))
    inwards = certain == (comparison == "gte")
    condition = Q(**{f"{column}__{comparison}": bound.jdn + margin if inwards else bound.jdn - margin})
    if bound.written is not None:
        as_written = Q(lunar=True, **{f"written_{column}__{comparison}": bound.written})
        condition = as_written | (Q(lunar=False) & condition)
    return condition if certain else condition | Q(**{f"{column}__isnull": True})
