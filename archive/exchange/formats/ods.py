"""OpenDocument spreadsheets. Each cell carries the text that it shows, so that is what is read."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import date
from functools import partial
from pathlib import Path

from django.utils.translation import gettext as _
from lxml import etree

from archive.exchange import limits
from archive.exchange.base import Format, Glance, Hints, Source
from archive.exchange.formats.xml import Element, name_of
from archive.exchange.limits import BadFile
from archive.exchange.tables import header, sheets
from calendars.names.folding import fold

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CONTENT = "content.xml"
_MOST_REPEATS = 10_000  # of a row with something in it; empty ones run to the end of the sheet

Rows = list[tuple[int, list[str]]]


def _recognises(glance: Glance) -> bool:
    return _CONTENT in glance.members and bool({"mimetype", "META-INF/manifest.xml"} & set(glance.members))


def _open(path: Path, hints: Hints) -> Source:
    try:
        with zipfile.ZipFile(path) as archive:
            limits.check_unpacked(archive.getinfo(_CONTENT).file_size)
            with archive.open(_CONTENT) as content:
                tables = dict(_sheets(content))
    except (zipfile.BadZipFile, zlib.error, etree.XMLSyntaxError, ValueError) as error:
        raise BadFile(
            _("The file is not a readable ODS spreadsheet. Save it again as ODS or CSV.")
        ) from error
    return header.source_of_sheets({name: partial(_grid, *table) for name, table in tables.items()}, hints)


def _grid(rows: Rows, merges: list[sheets.Merge]) -> Iterator[tuple[int, list[str]]]:
    return sheets.filled(((number, list(cells)) for number, cells in rows), merges)


def _sheets(content: object) -> Iterator[tuple[str, tuple[Rows, list[sheets.Merge]]]]:
    rows: Rows = []
    merges: list[sheets.Merge] = []
    number = 1
    tags = (f"{_TABLE}table", f"{_TABLE}table-row")
    for _event, element in etree.iterparse(content, tag=tags, resolve_entities=False, no_network=True):
        if name_of(element) == "table":
            if name_of(element.getparent()) != "spreadsheet":
                raise ValueError("a table in a text document")
            yield element.get(f"{_TABLE}name", ""), (rows, merges)
            rows, merges, number = [], [], 1
            continue
        cells, repeats = _cells(element, number, merges), int(element.get(f"{_TABLE}number-rows-repeated", 1))
        if cells and repeats > _MOST_REPEATS:
            raise ValueError("a row repeated without end")
        rows += [(number + copy, cells) for copy in range(repeats)] if cells else []
        number += repeats
        element.clear()


def _cells(row: Element, number: int, merges: list[sheets.Merge]) -> list[str]:
    cells: list[str] = []
    column = 0
    for cell in row:
        repeats, text = int(cell.get(f"{_TABLE}number-columns-repeated", 1)), _text(cell)
        if (height := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
            merges.append(sheets.Merge(column, number, number + height - 1))
        if text and column + repeats > limits.MAX_COLUMNS:
            raise limits.too_wide()
        cells += [""] * (column - len(cells)) + [text] * repeats if text else []
        column += repeats
    return cells


def _text(cell: Element) -> str:
    text = "\n".join("".join(_pieces(paragraph)) for paragraph in cell.iterfind(f"{_TEXT}p"))
    kind = cell.get(f"{_OFFICE}value-type")
    if kind == "date" and re.match(r"\d{4}-", day := cell.get(f"{_OFFICE}date-value", "")):
        return _date(date.fromisoformat(day[:10]), fold(text))
    if kind == "float" and not text.startswith("#") and not re.fullmatch(r"\d+([.,]\d\d+)?", text):
        return sheets.shown(float(cell.get(f"{_OFFICE}value", "")), "")  # without separators of thousands
    return text


def _date(value: date, text: str) -> str:
    figures = [int(figure) for figure in re.findall(r"\d+", text)]
    count = len(figures) + bool(re.search(r"[^\W\d]{3}", text))
    shows_year = bool({value.year, value.year % 100} & set(figures))
    parts = "ymd" if count != 2 else "ym" if shows_year else "md"
    return sheets.date_cell(value, parts, is_meant=count == 3 and not shows_year)


def _pieces(element: Element) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        spaces = " " * min(int(child.get(f"{_TEXT}c", 1)), limits.MAX_SHORT)
        yield {"s": spaces, "tab": "\t", "line-break": "\n"}.get(name_of(child), "")
        yield from (*_pieces(child), child.tail or "")


FORMAT = Format(("ods",), _recognises, _open)
