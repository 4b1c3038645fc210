"""XLSX workbooks."""

import posixpath
import re
import tempfile
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import partial
from itertools import repeat
from operator import itemgetter
from pathlib import Path
from typing import IO, Any, NamedTuple

from defusedxml import DefusedXmlException, ElementTree
from django.utils.translation import gettext as _

from archive.exchange import limits
from archive.exchange.base import CannotWrite, Format, Glance, Hints, Records, Source
from archive.exchange.limits import BadFile
from archive.exchange.tables import header as tables
from archive.exchange.tables import own, sheets

# openpyxl is imported where it is used, as loading it would slow every command's start.
MAX_ROWS = 1_048_575  # Excel's own limit, less the header
MAX_COLUMNS = 16_384
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_MERGE = re.compile(rb'mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"')
_OVERLAP = 64  # bytes, so that no tag is missed between two pieces


def _recognises(glance: Glance) -> bool:
    """A zip file that cannot be opened is more often a workbook than anything else."""
    is_damaged = glance.head.startswith(b"PK\x03\x04") and not glance.members and glance.suffix != ".zip"
    return is_damaged or any(name.startswith("xl/") for name in glance.members)


def _open(path: Path, hints: Hints) -> Source:
    surveys = _survey(path)
    with _opened(path) as book:
        names = [sheet.title for sheet in book.worksheets]
    return tables.source_of_sheets({name: partial(_grid, path, name, surveys[name]) for name in names}, hints)


def _write(records: Records) -> Iterator[bytes]:
    """A workbook is a zip file, so it is built on disk before the first piece can go."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Tarikh")
    sheet.freeze_panes = "A2"

    def text_cell(text: str) -> Any:
        cell = WriteOnlyCell(sheet, text)
        cell.data_type, cell.quotePrefix = "s", True  # text now, and still text after it is edited
        return cell

    with closing(sheet):
        for number, row in enumerate(own.rows_of(records)):
            if number > MAX_ROWS:
                raise CannotWrite(_("Excel cannot hold so many records. Export them as CSV."))
            if len(row) > MAX_COLUMNS:
                raise CannotWrite(
                    _("The record “%s” is too long for a row of Excel. Export it as CSV.") % row[0]
                )
            sheet.append(
                [
                    text_cell(cell) if cell and str(cell)[0] in "=+-@#" else cell if cell != "" else None
                    for cell in row
                ]
            )
    with tempfile.TemporaryFile() as file:
        book.save(file)
        file.seek(0)
        yield from iter(lambda: file.read(limits.MEGABYTE), b"")


class _Survey(NamedTuple):
    """What openpyxl does not tell of a sheet that it reads a row at a time."""

    has_formulas: bool
    merges: set[sheets.Merge]


def _survey(path: Path) -> dict[str, _Survey]:
    """By sheet. Refuses a workbook that unpacks too large, before any of it is parsed."""
    with _errors_named(), zipfile.ZipFile(path) as archive:
        limits.check_unpacked(sum(part.file_size for part in archive.infolist()))
        related = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        parts = {one.get("Id"): one.get("Target", "") for one in related}
        surveys = {}
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            target = next((parts[id] for name, id in sheet.items() if name.endswith("}id")), "")
            if (name := posixpath.normpath(posixpath.join("/xl", target))[1:]) in archive.namelist():
                with archive.open(name) as part:
                    surveys[sheet.get("name")] = _survey_of_sheet(part)
    return surveys


def _survey_of_sheet(part: IO[bytes]) -> _Survey:
    from openpyxl.utils import column_index_from_string

    has_formulas, merges, before = False, set(), b""
    while chunk := part.read(limits.MEGABYTE):
        text, before = before + chunk, chunk[-_OVERLAP:]
        has_formulas = has_formulas or bool(_FORMULA.search(text))
        for column, first, last in _MERGE.findall(text):
            merges.add(sheets.Merge(column_index_from_string(column.decode()) - 1, int(first), int(last)))
    return _Survey(has_formulas, merges)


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
    import openpyxl

    with path.open("rb") as file:
        with _errors_named():
            book = openpyxl.load_workbook(file, read_only=True, data_only=values, keep_links=False)
        with closing(book):
            yield book


def _cells(path: Path, name: str, values: bool) -> Iterator[tuple[int, Any]]:
    with _opened(path, values) as book:
        book[name].reset_dimensions()  # some programs state them wrongly, which would cut rows off
        rows = filter(itemgetter(1), enumerate(book[name].iter_rows(), 1))  # a million may be empty
        while True:
            with _errors_named():
                row = next(rows, None)
            if row is None:
                return
            yield row


def _grid(path: Path, name: str, survey: _Survey) -> Iterator[tuple[int, list[str]]]:
    formulas = _cells(path, name, False) if survey.has_formulas else repeat((0, ()))
    pairs = zip(_cells(path, name, True), formulas, strict=False)
    return sheets.filled(
        ((number, _texts(row, sources)) for (number, row), (_, sources) in pairs), survey.merges
    )


def _texts(row: Any, sources: Any) -> list[str]:
    """A formula gives its last result or, where none was saved, its own text."""
    cells = [_text(cell) for cell in row]
    for position, source in enumerate(sources):
        if row[position].value is None and isinstance(source.value, str) and row[position].data_type != "str":
            cells[position] = source.value
    return cells


def _text(cell: Any) -> str:
    if isinstance(cell.value, str):
        return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), cell.value)
    return "" if cell.value is None else sheets.shown(cell.value, cell.number_format)


FORMAT = Format(
    ("xlsx", "xlsm"),
    _recognises,
    _open,
    _write,
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
)
