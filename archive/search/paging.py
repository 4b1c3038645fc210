"""Pages that are found by the sort key of a neighbour, so the last is as quick as the first.

Records added or removed meanwhile neither repeat a hit nor hide one.
"""

import re
from dataclasses import dataclass

from django.db.models import Func, IntegerField, QuerySet, Value
from django.db.models.lookups import GreaterThan, LessThan
from django.utils.translation import gettext as _

from archive.models import Record
from archive.search.query import ORDERS, QueryError

_CURSOR = re.compile(r"([np])([0-9]{1,12})((?:_-?[0-9]{1,10})+)")


class _Row(Func):
    """An SQL row value. Both databases compare rows in index order."""

    function = ""
    output_field = IntegerField()


@dataclass(frozen=True)
class Page:
    records: list[Record]
    count: int  # as it stood at the first page
    next: str | None
    previous: str | None


def page_of(records: QuerySet[Record], order: str, cursor: str, size: int) -> Page:
    columns = ORDERS[order]
    backwards, count, key = _read_cursor(cursor, len(columns)) if cursor else (False, records.count(), ())
    found = list(after(records, columns, key, backwards)[: size + 1])
    more, found = len(found) > size, found[:size]
    if backwards:
        found.reverse()

    def cursor_at(direction: str, record: Record) -> str:
        return "_".join([f"{direction}{count}", *(str(getattr(record, column)) for column in columns)])

    has_next, has_previous = (True, more) if backwards else (more, bool(key))
    return Page(
        found,
        count,
        cursor_at("n", found[-1]) if found and has_next else None,
        cursor_at("p", found[0]) if found and has_previous else None,
    )


def after(
    records: QuerySet[Record], columns: tuple[str, ...], key: tuple[int, ...], backwards: bool = False
) -> QuerySet[Record]:
    if key:
        beyond = LessThan if backwards else GreaterThan
        records = records.filter(beyond(_Row(*columns), _Row(*map(Value, key))))
    return records.order_by(*(f"-{column}" if backwards else column for column in columns))


def _read_cursor(cursor: str, length: int) -> tuple[bool, int, tuple[int, ...]]:
    match = _CURSOR.fullmatch(cursor)
    key = tuple(map(int, match[3][1:].split("_"))) if match else ()
    if not match or len(key) != length:
        raise QueryError("cursor", _("Use the address of the next page as it was given."))
    return match[1] == "p", int(match[2]), key
