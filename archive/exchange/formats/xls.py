"""Workbooks of Excel 97 to 2003."""

import io
import struct
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import xlrd
from django.utils.translation import gettext as _

from archive.exchange.base import Format, Hints, Source
from archive.exchange.limits import BadFile
from archive.exchange.tables import header, sheets


def _open(path: Path, hints: Hints) -> Source:
    try:
        book = xlrd.open_workbook(
            file_contents=path.read_bytes(), formatting_info=True, logfile=io.StringIO()
        )
    except (
        xlrd.XLRDError,
        xlrd.compdoc.CompDocError,
        struct.error,
        LookupError,
        ValueError,
        AssertionError,
    ) as error:
        message = _("This Microsoft Office file cannot be imported: it is no readable XLS workbook.")
        raise BadFile(message) from error
    return header.source_of_sheets(
        {sheet.name: partial(_grid, book, sheet) for sheet in book.sheets()}, hints
    )


def _grid(book: Any, sheet: Any) -> Iterator[tuple[int, list[str]]]:
    merges = (sheets.Merge(left, top + 1, bottom) for top, bottom, left, _right in sheet.merged_cells)
    rows = ([_text(book, cell) for cell in row] for row in sheet.get_rows())
    return sheets.filled(enumerate(rows, 1), merges)


def _text(book: Any, cell: Any) -> str:
    value, number_format = cell.value, book.format_map.get(book.xf_list[cell.xf_index].format_key)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(value, "#N/A")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            value = xlrd.xldate_as_datetime(value, book.datemode)
        except OverflowError:  # a number such as 13040111 in a cell that is formatted as a date
            number_format = None
    return sheets.shown(value, (number_format and number_format.format_str) or "")


FORMAT = Format(("xls",), lambda glance: glance.head.startswith(b"\xd0\xcf\x11\xe0"), _open)
