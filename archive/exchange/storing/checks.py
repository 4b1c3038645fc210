"""Check an entry's terms of access, and its short fields, whose length only one database would refuse."""

from functools import cache
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from archive.dates.embargoes import validate_embargo
from archive.exchange.entry import SHORT_TEXTS, Entry
from archive.exchange.limits import MAX_SHORT, BadFile
from archive.exchange.own import LISTS
from archive.models import Record, table
from archive.models.access import ScansAccess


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
    _check_terms(entry)
    rows: list[Any] = [(Record, values), (Record, {} if entry.is_local else {"identifier": entry.identifier})]
    rows += [(LISTS[name], row) for name in LISTS.keys() & values.keys() for row in values[name]]
    for model, row in rows:
        for name, limit in _limits(model):
            if len(row.get(name, "")) > limit:
                message = _("“%(name)s” is longer than the limit of %(limit)d characters.")
                raise BadFile.at(entry.where, message % {"name": name, "limit": limit})


def _check_terms(entry: Entry) -> None:
    """Flag an unclear embargo or access to scans. In doubt, a record stays closed, and so do its scans."""
    values = entry.values
    if values.get("scans_access", "") not in ("", *ScansAccess.values):
        message = _("Access to scans is open, view or staff. “%s” is read as staff.")
        entry.warnings.append(message % values["scans_access"])
        values["scans_access"] = ScansAccess.STAFF.value
    if values.get("embargo"):
        values["embargo"] = values["embargo"][:MAX_SHORT]
        try:
            validate_embargo(values["embargo"])
        except ValidationError as error:
            message = _("The embargo “%(wording)s” is unclear, so it lasts as long as it may. %(cause)s")
            entry.warnings.append(message % {"wording": values["embargo"], "cause": " ".join(error.messages)})


@cache
def _limits(model: Any) -> list[tuple[str, int]]:
    fields = map(model._meta.get_field, table.plain(model, table.KEPT))
    return [(field.name, field.max_length) for field in fields if field.max_length]
