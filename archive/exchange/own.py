"""A record as Tarikh's own exports hold it, in format 1 or 2."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from django.utils.translation import gettext as _

from archive.exchange.base import MORE, VERSION
from archive.exchange.entry import SHORT_TEXTS, TEXTS, Entry, Stamp, Values, digest
from archive.exchange.images import is_address
from archive.exchange.limits import BadFile, check_value
from archive.models import Dating, Record, RemoteImage

# What XML cannot carry or would alter, and what Excel would take for its own escapes.
UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_x[0-9A-Fa-f]{4}_|x005F_")
PERSON = ("name", "other_names", "identifiers", "born", "died", "active", "calendar", "description")
_LISTS = {
    "links": ("identifier", "relation"),
    "scans": ("file", "caption"),
    "sections": ("label", "text"),
    "images": ("url", "kind", "caption"),
    "people": (*PERSON, "role", "written_as"),
}
_MAX_POSITION = 2**31 - 1


def compact_json(value: Any) -> str:
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    return UNSAFE.sub(lambda match: f"\\u{ord(match[0][0]):04x}{match[0][1:]}", text)


@cache
def dating_fields() -> Values:
    """What can be said of a dating, with each one's default."""
    fields = [
        one
        for one in Dating._meta.concrete_fields
        if one.editable and not one.is_relation and not one.primary_key
    ]
    defaults = {one.name: one.get_default() for one in fields}
    return {**defaults, "imported": False, "override_range": None, "place": None}


@contextmanager
def damage_named(where: str) -> Iterator[None]:
    try:
        yield
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise BadFile.at(where, _("The data that Tarikh wrote under “tarikh” has been damaged.")) from error


def entry_of(where: str, said: Values, source_text: str) -> Entry:
    """Only what the export speaks of: format 1 knows no people, and a spreadsheet may have lost columns."""
    if isinstance(said.get(MORE), int) and said[MORE] > VERSION:
        raise BadFile.at(where, _("The file was exported by a later release. Upgrade Tarikh first."))
    with damage_named(where):
        check_value(said, where)
        values: Values = {
            name: _of(str, said[name]) for name in (*TEXTS, *SHORT_TEXTS, "parent") if name in said
        }
        values |= {name: _of(str | dict, said[name]) for name in ("collection", "place") if name in said}
        for name, keys in _LISTS.items():
            if name in said:
                values[name] = [{key: _of(str, one.get(key, "")) for key in keys} for one in said[name]]
        for number, exported in enumerate(said.get("people", ())):
            values["people"][number]["id"] = _of(int, exported.get("id", 0))  # it tells namesakes apart
        for name, read in _READERS.items():
            if name in said:
                values[name] = read(said[name])
        entry = Entry(where, _of(str, said["identifier"]), values, source_text=source_text)
        entry.displaced = None if "extra" in said else frozenset()
        entry.stamp = Stamp(
            id=_of(int, said.get("id", 0)),
            version=int(said.get("version") or 0),
            created=_of(str, said.get("created", "")),
            public=bool(said.get("public")),
        )
    if not all(
        is_address(one["url"]) and one["kind"] in RemoteImage.Kind for one in values.get("images", ())
    ):
        raise BadFile.at(where, _("An image held elsewhere needs a web address."))
    entry.fingerprint = digest([entry.identifier, json.dumps(values, sort_keys=True)])
    return entry


def _of(kind: Any, value: Any) -> Any:
    if not isinstance(value, kind):
        raise TypeError
    return value


def _dating(said: Values) -> Values:
    dating: Values = {name: said.get(name, default) for name, default in dating_fields().items()}
    for name, default in dating_fields().items():
        _of(object if default is None else type(default), dating[name])
    dating["equivalents"] = [
        {name: _of(str, one[name]) for name in ("text", "calendar")} for one in dating["equivalents"]
    ]
    return dating


_READERS: dict[str, Any] = {
    "kind": lambda kind: Record.Kind(kind or Record.Kind.DOCUMENT).value,
    "published": lambda published: _of(bool, published),
    "position": lambda position: min(max(int(position or 0), 0), _MAX_POSITION),
    "subjects": lambda subjects: [_of(str, subject) for subject in subjects],
    "extra": lambda extra: _of(dict, extra),
    "datings": lambda datings: [_dating(dating) for dating in datings],
}
