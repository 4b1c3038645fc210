"""Pages that are found by the sort key of a neighbour, so the last is as quick as the first.

Records added or removed meanwhile neither repeat a hit nor hide one.
"""

import re
from dataclasses import dataclass
from typing import Any

from django.db.models import Func, IntegerField, Q, QuerySet, Value
from django.db.models.lookups import GreaterThan, LessThan
from django.utils.translation import gettext as _

from archive.models import Record
from archive.models.record import links_for
from archive.search import Query, QueryError, Reader, keyed_hits, search

_CURSOR = re.compile(r"([np])([0-9]{1,12})((?:_-?[0-9]{1,18})+)")


class _Row(Func):
    """An SQL row value. Both databases compare rows in index order."""

    function = ""
    output_field = IntegerField()


class _Total(Func):
    """How many rows the query has before its limit."""

    template = "COUNT(*) OVER ()"
    output_field = IntegerField()

    def get_group_by_cols(self) -> list[Any]:
        return []


@dataclass(frozen=True)
class Page:
    records: list[Record]
    count: int  # as it stood at the first page
    next: str | None
    previous: str | None


def find_page(reader: Reader, query: Query, cursor: str, size: int) -> Page:
    """In a fixed number of queries, with all that is shown of each record."""
    visible = Record.objects.visible_to(reader)
    hits: QuerySet[Any]
    columns: tuple[str, ...]
    if query.is_dated:
        hits, columns = keyed_hits(reader, query, query.order), ("key", "record_id")
    else:
        hits = search(visible, query)
        columns = ("id",) if query.order == "id" else ("sort_earliest", "sort_latest", "id")
    backwards, count, key = _read_cursor(cursor, len(columns)) if cursor else (False, 0, ())
    rows = after(hits, columns, key, backwards)
    if not cursor and query.is_dated and (query.words or query.recurrence):
        # Finding these hits costs far more than carrying them all to the end, so they are found only once.
        keys = list(rows.annotate(total=_Total()).values_list(*columns, "total")[: size + 1])
        count, keys = keys[0][-1] if keys else 0, [row[:-1] for row in keys]
    else:
        count, keys = count if cursor else hits.count(), list(rows.values_list(*columns)[: size + 1])
    more, keys = len(keys) > size, keys[:size]
    if backwards:
        keys.reverse()
    found = {
        one.pk: one for one in visible.with_parts(links_for(reader)).filter(pk__in=[row[-1] for row in keys])
    }
    has_next, has_previous = (True, more) if backwards else (more, bool(key))
    return Page(
        [found[row[-1]] for row in keys if row[-1] in found],
        count,
        "_".join(map(str, (f"n{count}", *keys[-1]))) if keys and has_next else None,
        "_".join(map(str, (f"p{count}", *keys[0]))) if keys and has_previous else None,
    )


def after(
    rows: QuerySet[Any], columns: tuple[str, ...], key: tuple[int, ...], backwards: bool = False
) -> QuerySet[Any]:
    if key and columns[0] == "key":  # an aggregate, which SQLite does not take in a row value
        side = "lt" if backwards else "gt"
        rows = rows.filter(Q(**{f"key__{side}": key[0]}) | Q(key=key[0], **{f"record_id__{side}": key[1]}))
    elif key:
        beyond = LessThan if backwards else GreaterThan
        rows = rows.filter(beyond(_Row(*columns), _Row(*map(Value, key))))
    return rows.order_by(*(f"-{column}" if backwards else column for column in columns))


def _read_cursor(cursor: str, length: int) -> tuple[bool, int, tuple[int, ...]]:
    match = _CURSOR.fullmatch(cursor)
    key = tuple(map(int, match[3][1:].split("_"))) if match else ()
    if not match or len(key) != length:
        raise QueryError("cursor", _("Use the address of the next page as it was given."))
    return match[1] == "p", int(match[2]), key
