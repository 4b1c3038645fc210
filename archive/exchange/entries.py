"""Turn a row into an entry: a record's values in the archive's own terms."""

import json
import re
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from django.utils.translation import gettext as _

from archive.exchange import columns
from archive.exchange.formats import table
from archive.exchange.limits import BadFile, check_value
from archive.exchange.plan import CONVERSIONS, Options
from archive.exchange.sources.base import MORE, ExcelDate, Row, column_key
from archive.models import Dating, Record

TEXTS = ("title", "description", "transcription", "shelfmark")
SHORT_TEXTS = ("type", "language")
MAX_SHORT = 255
_CHOICES: dict[str, dict[str, Any]] = {
    "kind": {"document": "document", "event": "event", "سند": "document", "رویداد": "event"},
    "role": {role: role for role in Dating.Role.values},
    "published": {
        **dict.fromkeys(("true", "yes", "y", "1", "published", "public", "بله", "اری"), True),
        **dict.fromkeys(("false", "no", "n", "0", "draft", "private", "خیر", "نه"), False),
    },
}
_WHOLE_NUMBER = re.compile(r"(\d+)[.,]0+")


@dataclass
class Entry:
    """A part that the file does not speak of is None, or absent from `fields`, and an update leaves it."""

    where: str
    identifier: str = ""
    fields: dict[str, Any] = field(default_factory=dict)
    extra: dict[str, Any] = field(default_factory=dict)
    datings: list[dict[str, Any]] | None = None
    links: list[dict[str, Any]] | None = None
    scans: list[dict[str, Any]] | None = None
    whole: bool = False  # our own export: it says all there is to say of the record
    warnings: list[str] = field(default_factory=list)


def entry_of(row: Row, options: Options) -> Entry:
    if MORE in row.values:
        return _ours(row)
    rest = dict(row.values)
    if not rest.keys() >= set(options.columns.values()):  # another file of the folder may use other names
        own = {name: one for name, one in columns.guess(tuple(rest)).items() if name in options.columns}
        options = replace(
            options, columns=own | {n: one for n, one in options.columns.items() if one in rest}
        )
    cells = {name: rest.pop(column) for name, column in options.columns.items() if column in rest}
    nested = {name: rest.pop(name) for name in columns.NESTED if _is_nested(name, rest.get(name))}
    entry = Entry(
        row.where, _whole_number(_text(cells.get("identifier"))), extra={**rest, **nested.get("extra", {})}
    )

    def set_aside(name: str, reason: str) -> None:
        column = options.columns[name]
        entry.extra[column] = cells.pop(name)
        entry.warnings.append(reason % {"column": column, "limit": MAX_SHORT})

    for name in [name for name in (*SHORT_TEXTS, "collection", "place", "calendar") if name in cells]:
        if len(_text(cells[name])) > MAX_SHORT:
            set_aside(
                name, _("“%(column)s” is longer than %(limit)d characters, so it is kept as an extra field.")
            )
    for name in _CHOICES.keys() & cells.keys():
        text = _text(cells[name])
        if (key := column_key(text)) in _CHOICES[name]:
            cells[name] = _CHOICES[name][key]
        elif text:
            set_aside(name, _("“%(column)s” has an unknown value, so it is kept as an extra field."))
        else:
            del cells[name]
    entry.fields = {
        name: _text(cells[name]) for name in (*TEXTS, *SHORT_TEXTS, "collection", "place") if name in cells
    }
    entry.fields |= {name: cells[name] for name in ("kind", "published") if name in cells}
    if "subjects" in cells:
        entry.fields["subjects"] = _subjects(cells["subjects"])
    entry.datings = _datings(cells, nested.get("datings"), options)
    if "links" in nested:
        entry.links = [
            {name: _text(link.get(name)) for name in ("identifier", "relation")} for link in nested["links"]
        ]
    if nested.get("scans"):
        entry.extra["scans"] = nested["scans"]
    return _checked(entry)


def _is_nested(name: str, value: Any) -> bool:
    if name == "extra":
        return isinstance(value, dict)
    kinds = (dict, str) if name == "datings" else dict
    return isinstance(value, list) and all(isinstance(item, kinds) for item in value)


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value if isinstance(value, ExcelDate) else value.strip()
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return ", ".join(value)
    return "" if value is None else json.dumps(value, ensure_ascii=False)


def _whole_number(text: str) -> str:
    """Spreadsheets and data frames write the year 471 as "471.0"."""
    return match[1] if text.endswith("0") and (match := _WHOLE_NUMBER.fullmatch(text)) else text


def _subjects(value: Any) -> list[str]:
    parts = map(_text, value) if isinstance(value, list) else re.split(r"[;؛|\n]", _text(value))
    return [part.strip() for part in parts if part.strip()]


def _datings(
    cells: dict[str, Any], nested: list[Any] | None, options: Options
) -> list[dict[str, Any]] | None:
    if nested is None and not cells.keys() & {"date", "year", "conversion", "not_before", "not_after"}:
        return None
    text = {name: _whole_number(_text(value)) for name, value in cells.items() if name in _DATE_CELLS}
    ends = [text.get("not_before"), text.get("not_after")]
    own = {
        "text": text.get("date") or _joined(*(text.get(name, "") for name in ("year", "month", "day"))),
        "conversion_text": text.get("conversion")
        or ("/".join(end or ".." for end in ends) if any(ends) else ""),
        **{name: text.get(name, "") for name in ("calendar", "role", "source")},
    }
    datings = [own, *({"text": one} if isinstance(one, str) else _known_values(one) for one in nested or ())]
    datings = [
        one for one in datings if any(one.get(name) for name in ("text", "conversion_text", "override_text"))
    ]
    for dating in datings:
        label = dating.get("calendar", "")
        dating["calendar"] = options.calendar_names.get(label, label) or options.calendar
        if dating.get("conversion_text"):
            dating.setdefault("conversion_calendar", CONVERSIONS[options.conversions])
        if isinstance(dating.get("text"), ExcelDate) and dating["calendar"].startswith(
            ("hijri", "solar", "jalali")
        ):
            dating["calendar"] = "gregorian"  # Excel can show a Persian or Hijri date, but stores this one
    return datings


_DATE_CELLS = {
    "date",
    "year",
    "month",
    "day",
    "conversion",
    "not_before",
    "not_after",
    "calendar",
    "role",
    "source",
}


def _joined(year: str, month: str, day: str) -> str:
    if month.isdecimal() and year:
        # With three parts, a year that may be shortened is flagged and cannot pass for the end of a span.
        return f"{year}/{month}/{day or '00'}" if day or len(year) < 3 else f"{month}/{year}"
    return " ".join(filter(None, (day, month, year)))


@cache
def dating_fields() -> dict[str, Any]:
    """What can be said of a dating, with each one's default."""
    fields = [
        one
        for one in Dating._meta.concrete_fields
        if one.editable and not one.is_relation and not one.primary_key
    ]
    return {
        **{one.name: one.get_default() for one in fields},
        "imported": False,
        "override_range": None,
        "place": None,
    }


def _known_values(dating: dict[str, Any]) -> dict[str, Any]:
    """A dating from someone else's JSON, such as a page of the API."""
    values = {name: dating[name] for name in dating_fields() if dating.get(name) and name != "override_range"}
    values.setdefault("text", dating.get("date"))
    return {
        name: value is True if dating_fields()[name] is False else _text(value)
        for name, value in values.items()
    }


def _ours(row: Row) -> Entry:
    try:
        values = table.unflatten(row.values) if isinstance(row.values[MORE], str) else dict(row.values)
        check_value(values, row.where)
        entry = Entry(row.where, values["identifier"], extra=dict(values.get("extra", {})), whole=True)
        entry.fields = {name: values.get(name, "") for name in (*TEXTS, *SHORT_TEXTS, "collection", "place")}
        entry.fields |= {
            "kind": values.get("kind") or Record.Kind.DOCUMENT,
            "subjects": list(values.get("subjects", ())),
        }
        if "published" in values:
            entry.fields["published"] = _CHOICES["published"][column_key(str(values["published"]) or "no")]
        defaults = dating_fields()
        entry.datings = [
            {name: one.get(name, defaults[name]) for name in defaults} for one in values.get("datings", ())
        ]
        entry.links = [
            {name: one[name] for name in ("identifier", "relation")} for one in values.get("links", ())
        ]
        entry.scans = [{name: one[name] for name in ("file", "caption")} for one in values.get("scans", ())]
        _check_types(entry)
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise BadFile.at(
            row.where, _("The data that Tarikh wrote under “tarikh” has been damaged.")
        ) from error
    return _checked(entry)


def _check_types(entry: Entry) -> None:
    texts = [
        entry.identifier,
        *(entry.fields[name] for name in (*TEXTS, *SHORT_TEXTS)),
        *entry.fields["subjects"],
    ]
    texts += [value for part in (*(entry.links or ()), *(entry.scans or ())) for value in part.values()]
    typed = [(value, dating_fields()[name]) for one in entry.datings or () for name, value in one.items()]
    wrong = any(default is not None and type(value) is not type(default) for value, default in typed)
    if (
        wrong
        or entry.fields["kind"] not in Record.Kind.values
        or not all(isinstance(text, str) for text in texts)
    ):
        raise TypeError


def _checked(entry: Entry) -> Entry:
    """Neither database may be handed a short field that only the other would refuse."""
    shorts = {"identifier": entry.identifier, **{name: entry.fields.get(name, "") for name in SHORT_TEXTS}}
    parts = [shorts, *(entry.datings or ()), *(entry.links or ()), *(entry.scans or ())]
    for part in parts:
        for name in _LIMITS.keys() & part.keys():
            if len(part[name]) > _LIMITS[name]:
                message = _("“%(name)s” is longer than the limit of %(limit)d characters.")
                raise BadFile.at(entry.where, message % {"name": name, "limit": _LIMITS[name]})
    return entry


_LIMITS = {
    **dict.fromkeys(("identifier", *SHORT_TEXTS, "relation", "caption"), MAX_SHORT),
    **dict.fromkeys(("calendar", "conversion_calendar", "override_calendar"), MAX_SHORT),
    "role": 32,
    "file": 100,
}
