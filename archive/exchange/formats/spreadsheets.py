"""CSV and XLSX."""

import csv
import io
import tempfile
from collections.abc import Callable, Iterator
from typing import Any

from django.utils.translation import gettext as _

from archive.exchange.formats import table
from archive.exchange.formats.table import Values
from archive.exchange.limits import MAX_CELL, MEGABYTE
from archive.exchange.sources.base import MORE

MAX_EXTRA_COLUMNS = 200
MAX_XLSX_ROWS = 1_048_575  # Excel's own limit, less the header


class TooManyRows(Exception):
    pass


def _rows(records: Iterator[Values], extra_names: list[str], longest: int) -> Iterator[list[Any]]:
    """What is too long for the last cell runs on into further ones, each opened by a bar."""
    names = [name for name in extra_names[:MAX_EXTRA_COLUMNS] if table.is_plain(name + " ")]
    yield [*table.COLUMNS, *(table.EXTRA + name for name in names), MORE]
    for record in records:
        *cells, more = table.flatten(record, names)
        yield [
            *cells,
            more[:longest],
            *(f"|{more[at : at + longest]}" for at in range(longest, len(more), longest)),
        ]


def write_csv(records: Iterator[Values], extra_names: Callable[[], list[str]]) -> Iterator[bytes]:
    """The byte-order mark is how Excel knows UTF-8."""
    buffer = io.StringIO("\ufeff")
    buffer.seek(1)
    writer = csv.writer(buffer, quoting=csv.QUOTE_NONNUMERIC)
    for row in _rows(records, extra_names(), MAX_CELL - 1):
        writer.writerow([table.guard(cell) if isinstance(cell, str) else cell for cell in row])
        if buffer.tell() > 65536:
            yield buffer.getvalue().encode()
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue().encode()


def write_xlsx(records: Iterator[Values], extra_names: Callable[[], list[str]]) -> Iterator[bytes]:
    """A workbook is a zip file, so it is built on disk before the first piece can go."""
    from openpyxl import Workbook  # here, as loading it would slow every command's start
    from openpyxl.cell import WriteOnlyCell

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Tarikh")
    sheet.freeze_panes = "A2"

    def text_cell(text: str) -> Any:
        cell = WriteOnlyCell(sheet, text)
        cell.data_type, cell.quotePrefix = "s", True  # text now, and still text after it is edited
        return cell

    for number, row in enumerate(_rows(records, extra_names(), table.MAX_CELL)):
        if number > MAX_XLSX_ROWS:
            raise TooManyRows(_("Excel cannot hold so many records. Export them as CSV."))
        sheet.append(
            [
                text_cell(cell) if cell and str(cell)[0] in "=+-@#" else cell if cell != "" else None
                for cell in row
            ]
        )
    with tempfile.TemporaryFile() as file:
        book.save(file)
        file.seek(0)
        yield from iter(lambda: file.read(MEGABYTE), b"")
