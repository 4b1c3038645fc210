"""JSON and JSON Lines."""

import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from archive.exchange import limits
from archive.exchange.limits import BadFile
from archive.exchange.sources.base import Row, Source, line


def open_json(path: Path, encoding: str) -> Source:
    read: Callable[[Path, str], Iterator[Row]] = _lines if _is_lines(path, encoding) else _document
    columns: dict[str, None] = {}
    for row in read(path, encoding):
        columns |= dict.fromkeys(row.values)
        if len(columns) > limits.MAX_COLUMNS:
            message = _("The table has more than the limit of %(limit)d columns.")
            raise BadFile.at(row.where, message % {"limit": limits.MAX_COLUMNS})
    return Source(list(columns), lambda: read(path, encoding))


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
                raise limits.too_long(line(number))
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
