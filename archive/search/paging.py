"""Pages that are found by the sort key of a neighbour, so the last is as quick as the first.

Records added or removed meanwhile neither repeat a hit nor hide one.
"""

import re
from dataclasses import dataclass
from typing import Any

from django.db.models import Func, IntegerField, QuerySet, Value
from django.db.models.lookups import GreaterThan, LessThan
from django.utils.translation import gettext as _

from archive.models import Record
from archive.search import Query, QueryError, Reader, hits_for
from archive.search.loading import load
from archive.search.ordering import Key, Ordering

_CURSOR = re.compile(r"([np])([0-9]{1,12})((?:_-?[0-9]{1,18})+)")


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
    is_capped: bool = False  # there are more than `count`


def count_hits(reader: Reader, query: Query, most: int | None = None) -> int:
    """If there are more than `most`, one more than that."""
    return hits_for(reader, query).count(most and most + 1)


def find_page(reader: Reader, query: Query, cursor: str, size: int, most: int | None = None) -> Page:
    """With all that is shown of each record. Counting stops at `most`."""
    hits = hits_for(reader, query)
    backwards, count, key = _read_cursor(cursor) if cursor else (False, 0, ())
    if not cursor and most is None and hits.words and query.is_dated and query.order != "relevance":
        count, keys = Ordering(hits, count, backwards).counting_first(size + 1)
    else:
        count = count if cursor else hits.count(most and most + 1)
        ordering = Ordering(hits, count, backwards)
        if key and len(key) != ordering.key_length:
            raise _bad_cursor()
        keys = ordering.after(key, size + 1) if count or cursor else []
    more, keys = len(keys) > size, keys[:size]
    if backwards:
        keys.reverse()
    has_next, has_previous = (True, more) if backwards else (more, bool(key))
    return Page(
        load(reader, [row[-1] for row in keys]),
        min(count, most or count),
        "_".join(map(str, (f"n{count}", *keys[-1]))) if keys and has_next else None,
        "_".join(map(str, (f"p{count}", *keys[0]))) if keys and has_previous else None,
        most is not None and count > most,
    )


def after(rows: QuerySet[Any], columns: tuple[str, ...], key: Key, backwards: bool = False) -> QuerySet[Any]:
    """The same way of paging, for any queryset."""
    if key:
        beyond = LessThan if backwards else GreaterThan
        rows = rows.filter(beyond(_Row(*columns), _Row(*map(Value, key))))
    return rows.order_by(*(f"-{column}" if backwards else column for column in columns))


def _read_cursor(cursor: str) -> tuple[bool, int, Key]:
    if not (match := _CURSOR.fullmatch(cursor)):
        raise _bad_cursor()
    return match[1] == "p", int(match[2]), tuple(map(int, match[3][1:].split("_")))


def _bad_cursor() -> QueryError:
    return QueryError("cursor", _("Use the address of the next page as it was given."))
