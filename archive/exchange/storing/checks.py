"""Check the lengths of short fields, so that neither database is handed what only the other would refuse."""

from functools import cache
from typing import Any

from django.utils.translation import gettext as _

from archive.exchange.entry import SHORT_TEXTS, Entry
from archive.exchange.limits import MAX_SHORT, BadFile
from archive.exchange.own import LISTS
from archive.models import Record, table


def fit(entry: Entry) -> None:
    """A catalogue's value that is too long for its field becomes an extra field. The rest is refused."""
    values = entry.values
    for name in (*SHORT_TEXTS, "place", "collection"):
        if not (value := values.get(name)):
            continue
        texts = (
            [str(value.get(key, "")) for key in ("name", "institution")]
            if isinstance(value, dict)
            else [value]
        )
        if max(map(len, texts)) > MAX_SHORT:
            values.setdefault("extra", {})[name], values[name] = ", ".join(filter(None, texts)), ""
            message = _("“%(column)s” is longer than %(limit)d characters, so it is kept as an extra field.")
            entry.warnings.append(message % {"column": name, "limit": MAX_SHORT})
    rows: list[Any] = [(Record, values), (Record, {} if entry.is_local else {"identifier": entry.identifier})]
    rows += [(LISTS[name], row) for name in LISTS.keys() & values.keys() for row in values[name]]
    for model, row in rows:
        for name, limit in _limits(model):
            if len(row.get(name, "")) > limit:
                message = _("“%(name)s” is longer than the limit of %(limit)d characters.")
                raise BadFile.at(entry.where, message % {"name": name, "limit": limit})


@cache
def _limits(model: Any) -> list[tuple[str, int]]:
    fields = map(model._meta.get_field, table.plain(model, table.KEPT))
    return [(field.name, field.max_length) for field in fields if field.max_length]
