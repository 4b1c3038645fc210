"""Neither database may be handed a short field that only the other would refuse."""

from django.utils.translation import gettext as _

from archive.exchange.entry import SHORT_TEXTS, Entry
from archive.exchange.limits import MAX_SHORT, BadFile

_LIMITS = {
    "datings": {
        **dict.fromkeys(("calendar", "conversion_calendar", "override_calendar"), MAX_SHORT),
        "role": 32,
    },
    "links": {"relation": MAX_SHORT},
    "scans": {"file": 100, "caption": MAX_SHORT},
    "sections": {"label": MAX_SHORT},
    "images": {"caption": MAX_SHORT},
    "people": {"role": MAX_SHORT},
}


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
    lengths = [] if entry.is_local else [("identifier", entry.identifier, MAX_SHORT)]
    for list_name in _LIMITS.keys() & values.keys():
        limits = _LIMITS[list_name]
        lengths += [
            (name, item[name], limits[name])
            for item in values[list_name]
            for name in limits.keys() & item.keys()
        ]
    for name, text, limit in lengths:
        if len(text) > limit:
            message = _("“%(name)s” is longer than the limit of %(limit)d characters.")
            raise BadFile.at(entry.where, message % {"name": name, "limit": limit})
