"""JSON and JSON Lines."""

import json
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from archive.exchange import limits, own
from archive.exchange.base import MORE, VERSION, Format, Glance, Hints, Records, Row, Source, line
from archive.exchange.decoding import decoded_source
from archive.exchange.entry import Entry
from archive.exchange.limits import BadFile

_START = re.compile(r'\{\s*["}]|\[\s*[\[{\]]')
_SUFFIXES = ("jsonl", "json", "ndjson")


def _recognises(glance: Glance) -> bool:
    is_text = not (glance.members or glance.elements)
    return is_text and bool(_START.match(glance.start) or glance.suffix[1:] in _SUFFIXES)


def _open(path: Path, encoding: str, hints: Hints) -> Source:
    rows: Callable[[Path, str], Iterator[Row]] = _lines if _is_lines(path, encoding) else _document
    columns: dict[str, None] = {}
    for row in rows(path, encoding):
        columns |= {} if _is_ours(row) else dict.fromkeys(row.values)
        if len(columns) > limits.MAX_COLUMNS:
            raise BadFile.at(row.where, str(limits.too_wide()))

    def read() -> Iterator[Row | Entry]:
        for row in rows(path, encoding):
            yield own.entry_of(row.where, row.values, _dumps(row.values)) if _is_ours(row) else row

    return Source(read, list(columns))


def _is_ours(row: Row) -> bool:
    """A catalogue's own "tarikh" is a date, and never so small a number."""
    mark = row.values.get(MORE)
    return type(mark) is int and mark < 100 and "identifier" in row.values


def _write(records: Records) -> Iterator[bytes]:
    """One record to a line."""
    for values in records.in_order():
        yield f"{_dumps({**values, MORE: VERSION})}\n".encode()


def _dumps(value: Any) -> str:
    text = json.dumps(value, ensure_ascii=False)
    for separator in "\x85\u2028\u2029":  # some readers take these for the end of a line
        text = text.replace(separator, f"\\u{ord(separator):04x}")
    return text


def _is_lines(path: Path, encoding: str) -> bool:
    """Whether the first line is a whole record, whatever the file is called."""
    with path.open(encoding=encoding) as file:
        first = next((text for text in iter(lambda: file.readline(limits.MAX_LINE), "") if text.strip()), "")
    try:
        value = _loads(first, 1)
    except BadFile:
        return path.suffix.lower() in (".jsonl", ".ndjson") and first.strip() not in ("[", "{")
    return isinstance(value, dict) and _wrapped(value) is None


def _lines(path: Path, encoding: str) -> Iterator[Row]:
    with path.open(encoding=encoding) as file:
        for number, text in enumerate(iter(lambda: file.readline(limits.MAX_LINE), ""), 1):
            if len(text) >= limits.MAX_LINE:
                raise limits.line_too_long(line(number))
            if text := text.strip("\ufeff\x1a \t\r\n"):
                yield _row(line(number), _loads(text, number))


def _document(path: Path, encoding: str) -> Iterator[Row]:
    if path.stat().st_size > limits.MAX_JSON_MB * limits.MEGABYTE:
        message = _("A JSON document can be at most %(limit)d MB. Use JSON Lines, one record to a line.")
        raise BadFile(message % {"limit": limits.MAX_JSON_MB})
    value = _loads(path.read_text(encoding), 1)
    wrapped = _wrapped(value) if isinstance(value, dict) else None
    items = value if isinstance(value, list) else [value] if wrapped is None else wrapped
    for number, item in enumerate(items, 1):
        yield _row(_("item %(number)d") % {"number": number}, item)


def _wrapped(value: dict[str, Any]) -> list[Any] | None:
    """The records inside {"results": […]} and its like."""
    names = ("records", "results", "items", "data", "rows", "documents", "events")
    lists = [items for name, items in value.items() if name.lower() in names and isinstance(items, list)]
    is_record = any(name in value for name in ("id", "identifier", "date", "datings"))
    return [item for items in lists for item in items] if lists and not is_record else None


def _loads(text: str, first_line: int) -> Any:
    try:
        return json.loads(text, parse_constant=lambda name: None, strict=False)
    except RecursionError as error:
        raise limits.too_deep(line(first_line), limits.MAX_NESTING) from error
    except ValueError as error:
        message = _("This is not valid JSON: %(reason)s.") % {"reason": getattr(error, "msg", error)}
        raise BadFile.at(line(first_line + getattr(error, "lineno", 1) - 1), message) from error


def _row(where: str, value: Any) -> Row:
    if not isinstance(value, dict):
        raise BadFile.at(where, _('A record must be an object, such as {"title": "…", "date": "…"}.'))
    limits.check_value(value, where)
    return Row(where, value)


FORMAT = Format(_SUFFIXES, _recognises, decoded_source(_open), _write, "application/jsonl; charset=utf-8")
