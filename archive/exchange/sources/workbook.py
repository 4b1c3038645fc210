"""XLSX workbooks."""

import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import date, datetime, time
from itertools import islice, repeat
from pathlib import Path
from typing import Any

import openpyxl
from defusedxml import DefusedXmlException
from django.utils.translation import gettext as _
from openpyxl.utils.escape import unescape

from archive.exchange import limits
from archive.exchange.limits import BadFile
from archive.exchange.sources import tables
from archive.exchange.sources.base import ExcelDate, Hints, Source
from calendars.names import names_in

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")
_FORMAT_NOISE = re.compile(r'\[[^\]]*\]|"[^"]*"|\\.')


def open_workbook(path: Path, hints: Hints) -> Source:
    has_formulas = _inspect(path)
    with _opened(path) as book:
        names = [sheet.title for sheet in book.worksheets]
    tops = {name: list(islice(_grid(path, name, False), tables.ROWS_SEARCHED)) for name in names}
    headers = {name: header for name, top in tops.items() if (header := tables.find_header(top, hints))}
    name = _choose_sheet(headers, hints.sheet)
    header = headers[name]
    others = ", ".join(other for other in headers if other != name)
    remarks = [_("Sheets not imported: %(names)s") % {"names": others}] if others else []
    return Source(
        tables.column_names(header),
        lambda: tables.named_rows(_grid(path, name, has_formulas), header, ragged=True),
        [*tables.remark_on_title(tops[name], header), *remarks],
    )


def _inspect(path: Path) -> bool:
    """Refuse a workbook that unpacks too large, before any of it is parsed. True if it has formulas."""
    with _errors_named(), zipfile.ZipFile(path) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.MAX_UNPACKED_MB * limits.MEGABYTE:
            message = _("The workbook unpacks to more than the limit of %(limit)d MB. Save it as CSV.")
            raise BadFile(message % {"limit": limits.MAX_UNPACKED_MB})
        for name in archive.namelist():
            if "worksheets/" in name:
                with archive.open(name) as part:
                    if any(map(_FORMULA.search, iter(lambda: part.read(limits.MEGABYTE), b""))):
                        return True
    return False


def _choose_sheet(headers: dict[str, tables.Header], asked: str) -> str:
    if not headers:
        raise BadFile(_("The file is empty."))
    tabular = [name for name, header in headers.items() if header.known > 1]
    likely = tabular or [name for name, header in headers.items() if header.known] or list(headers)
    if asked in headers or (not asked and len(likely) == 1):
        return asked or likely[0]
    message = _("Name the sheet to import (--sheet), one of: %(names)s.")
    raise BadFile(message % {"names": ", ".join(headers)})


@contextmanager
def _errors_named() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            yield
    except (
        zipfile.BadZipFile,
        zlib.error,
        LookupError,
        ValueError,
        SyntaxError,
        OSError,
        TypeError,
    ) as error:
        if isinstance(error, DefusedXmlException) or isinstance(error.__cause__, DefusedXmlException):
            raise BadFile(_("The file declares XML entities, which are not expanded.")) from error
        raise BadFile(_("The file is not a readable XLSX workbook. Save it again as XLSX or CSV.")) from error


@contextmanager
def _opened(path: Path, values: bool = True) -> Iterator[Any]:
    with path.open("rb") as file:
        with _errors_named():
            book = openpyxl.load_workbook(file, read_only=True, data_only=values, keep_links=False)
        with closing(book):
            yield book


def _cells(path: Path, name: str, values: bool) -> Iterator[Any]:
    with _opened(path, values) as book:
        book[name].reset_dimensions()  # some programs state them wrongly, which would cut rows off
        rows = book[name].iter_rows()
        while True:
            with _errors_named():
                row = next(rows, None)
            if row is None:
                return
            yield row


def _grid(path: Path, name: str, has_formulas: bool) -> Iterator[tuple[int, list[str]]]:
    """A formula gives its last result or, where none was saved, its own text."""
    formulas = _cells(path, name, False) if has_formulas else repeat(())
    for number, (row, sources) in enumerate(zip(_cells(path, name, True), formulas, strict=False), 1):
        cells = [_text(cell) for cell in row]
        for position, source in enumerate(sources):
            if (
                row[position].value is None
                and isinstance(source.value, str)
                and row[position].data_type != "str"
            ):
                cells[position] = source.value
        if any(cells):
            limits.check_value(cells, _("row %(number)d") % {"number": number})
            yield number, cells


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, str):
        return unescape(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, date):
        return ExcelDate(_date_text(value, _FORMAT_NOISE.sub("", cell.number_format).lower()))
    if isinstance(value, int | float) and value == int(value):
        return str(int(value)).zfill(len(cell.number_format) if set(cell.number_format) == {"0"} else 0)
    return "" if value is None else str(value)


def _date_text(value: date, shown_as: str) -> str:
    """Only the parts that the cell shows: Excel fills in a day or a year that nobody typed."""
    month = names_in("en").months["western"][value.month]
    if "y" not in shown_as and "d" in shown_as:
        return f"{value.day} {month}"
    if "y" in shown_as and "d" not in shown_as:
        if "m" not in shown_as:
            return str(value.year)
        return f"{month} {value.year}" if "mmm" in shown_as else value.isoformat()[:7]
    has_time = isinstance(value, datetime) and value.time() != time()
    return str(value) if has_time else value.isoformat()[:10]
