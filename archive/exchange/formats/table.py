"""A record as one row of cells, and back.

The preferred dating and the text fields have columns that can be edited. The last column, "tarikh", holds
as JSON whatever has no cell: further datings, links, a place's coordinates, text too long for Excel.
"""

import json
import re
from typing import Any

from archive.exchange.sources.base import MORE

Values = dict[str, Any]

VERSION = 1  # of what is written under "tarikh"
MAX_CELL = 16_000  # Excel takes 32,767 UTF-16 units
EXTRA = "extra:"
DERIVED = ("read_calendar", "earliest", "latest", "margin", "edtf", "status")
_DATING = {
    "date": "text",
    "calendar": "calendar",
    **{name: name for name in DERIVED},
    "date_role": "role",
    "date_source": "source",
    "conversion": "conversion_text",
    **{
        name: name
        for name in ("conversion_calendar", "override_text", "override_calendar", "override_reason")
    },
}
_TEXTS = ("description", "transcription", "type", "language", "collection", "shelfmark", "place", "subjects")
COLUMNS = ("identifier", "kind", "title", *_DATING, *_TEXTS, "published")
_FORMULA = re.compile(r"'*[=+\-@\t\r\n＝＋－＠]")
# What XML cannot carry or would alter, and what Excel would take for its own escapes.
UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_x[0-9A-Fa-f]{4}_|x005F_")


def guard(text: str) -> str:
    """An apostrophe keeps a spreadsheet from running text as a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def compact_json(value: Any) -> str:
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    return UNSAFE.sub(lambda match: f"\\u{ord(match[0][0]):04x}{match[0][1:]}", text)


def is_plain(value: Any) -> bool:
    return isinstance(value, str) and len(value) <= MAX_CELL and not UNSAFE.search(value)


def flatten(record: Values, extra_names: list[str]) -> list[Any]:
    """The cells under COLUMNS, the extra fields' and "tarikh"."""
    more = {name: record[name] for name in ("links", "scans") if record[name]}
    first, *others = (dict(dating) for dating in record["datings"] or [{}])
    cells = {name: record.get(name) for name in COLUMNS} | {
        column: first.pop(name, "") for column, name in _DATING.items()
    }
    cells["published"] = "yes" if record["published"] else "no"
    cells["subjects"] = subjects = "; ".join(record["subjects"])
    if _subjects(subjects) != record["subjects"]:
        more["subjects"] = record["subjects"]
    if others or first.keys() - {"preferred"}:
        more["datings"] = [first, *({k: v for k, v in one.items() if k not in DERIVED} for one in others)]
    for name in ("collection", "place"):
        if isinstance(record[name], dict):
            cells[name], more[name] = record[name]["name"], record[name]
    extra = dict(record["extra"])
    for name in extra_names:
        cells[EXTRA + name] = extra.pop(name) if extra.get(name) and isinstance(extra[name], str) else ""
    if extra:
        more["extra"] = extra
    for column, value in cells.items():
        if isinstance(value, str) and not is_plain(value):
            more.setdefault("exact", {})[column] = value
            cells[column] = _shown(value)
    return [*cells.values(), compact_json(more) if more else ""]


def _shown(text: str) -> str:
    return UNSAFE.sub("", text[:MAX_CELL])


def _subjects(text: str) -> list[str]:
    return [subject.strip() for subject in text.split(";") if subject.strip()]


def unflatten(cells: Values) -> Values:
    """Where a cell has been edited, it outranks what "tarikh" says of it."""
    more = json.loads(cells.pop(MORE).strip() or "{}")
    for column, exact in more.pop("exact", {}).items():
        if cells.get(column) == _shown(exact):
            cells[column] = exact
    values = {name: cells.pop(name) for name in COLUMNS if name in cells}
    first = {
        name: text
        for column, name in _DATING.items()
        if (text := values.pop(column, "")) and name not in DERIVED
    }
    rest, *others = more.pop("datings", [{}])
    values["datings"] = [{**rest, **first, "preferred": True}, *others] if first else others
    subjects = more.pop("subjects", [])
    values["subjects"] = (
        subjects if "; ".join(subjects) == values.get("subjects") else _subjects(values.get("subjects", ""))
    )
    for name in ("collection", "place"):
        if (details := more.pop(name, None)) and details["name"] == values.get(name):
            values[name] = details
    extra = {column.removeprefix(EXTRA): text for column, text in cells.items() if text}
    return {**more, **values, "extra": {**extra, **more.get("extra", {})}}
