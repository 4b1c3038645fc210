"""CSV and TSV."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TextIO

from django.utils.translation import gettext as _

from archive.exchange import limits
from archive.exchange.base import Format, Hints, Records, Source, line
from archive.exchange.decoding import decoded_source
from archive.exchange.limits import BadFile
from archive.exchange.tables import header as tables
from archive.exchange.tables import own

_SEPARATORS = ",;\t|،؛"
_DECLARED = re.compile(r'"?sep=(.)"?\s*')  # Excel's own first line


def _open(path: Path, encoding: str, hints: Hints) -> Source:
    csv.field_size_limit(limits.MAX_CELL + 1)
    separator = max(_separators(path, encoding), key=lambda one: _merit(path, encoding, one, hints))
    quoted = separator != "\t" or _is_well_quoted(path, encoding)
    return tables.source_of(lambda: _grid(path, encoding, separator, quoted), hints, unguard=own.unguard)


def _write(records: Records) -> Iterator[bytes]:
    """The byte-order mark is how Excel knows UTF-8."""
    buffer = io.StringIO("\ufeff")
    buffer.seek(1)
    writer = csv.writer(buffer, quoting=csv.QUOTE_NONNUMERIC)
    for row in own.rows_of(records):
        writer.writerow([own.guard(cell) if isinstance(cell, str) else cell for cell in row])
        if buffer.tell() > 65536:
            yield buffer.getvalue().encode()
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue().encode()


def _separators(path: Path, encoding: str) -> str:
    with path.open(encoding=encoding) as file:
        declared = _DECLARED.fullmatch(file.readline(20))
    return declared[1] if declared else _SEPARATORS


def _merit(path: Path, encoding: str, separator: str, hints: Hints) -> tuple[int, int]:
    """The right separator shows the most known column names, and then the most columns."""
    top: list[tuple[int, list[str]]] = []
    with suppress(BadFile):
        top.extend(islice(_grid(path, encoding, separator, True), tables.ROWS_SEARCHED))
    header = tables.find_header(top, hints)
    return (header.known, header.width) if header else (0, 0)


def _is_well_quoted(path: Path, encoding: str) -> bool:
    """Many programs write TSV without quoting, so that a quotation mark in it is only a character."""
    try:
        return all(_grid(path, encoding, "\t", True))
    except BadFile:
        return False


def _grid(path: Path, encoding: str, separator: str, quoted: bool) -> Iterator[tuple[int, list[str]]]:
    with path.open(encoding=encoding, newline="") as file:
        reader = csv.reader(
            _lines(file, separator),
            delimiter=separator,
            quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
            skipinitialspace=True,
            strict=True,
        )
        number = 1
        try:
            for row, cells in enumerate(reader, 1):  # as a spreadsheet numbers them
                yield row, cells
                number = reader.line_num + 1
        except csv.Error as error:
            if "field limit" in str(error):
                raise limits.too_long(line(number)) from error
            message = _("A quotation mark is left open or stands in the middle of a value. Write it twice.")
            raise BadFile.at(line(number), message) from error


def _lines(file: TextIO, separator: str) -> Iterator[str]:
    """The lines, less the spaces that some put between a closing quotation mark and the separator."""
    between = re.escape(separator)
    value = re.compile(rf' *"(?:[^"]|"")*+(?:"(?P<gap> *)(?={between}|[\r\n]*$)|(?P<open>\Z))|[^{between}]+')
    in_quotes = False
    for number, text in enumerate(iter(lambda: file.readline(limits.MAX_LINE), ""), 1):
        if len(text) >= limits.MAX_LINE:
            raise limits.line_too_long(line(number))
        if "\0" in text:
            limits.check_value("\0", line(number))
        if separator != "\t" and '"' in text and (in_quotes or '" ' in text or text.count('"') % 2):
            whole = '"' * in_quotes + text  # as if a value begun on an earlier line began here
            text = value.sub(lambda match: match[0].removesuffix(match["gap"] or ""), whole)[in_quotes:]
            in_quotes = any(match["open"] is not None for match in value.finditer(whole))
        is_declaration = number == 1 and _DECLARED.fullmatch(text)
        yield "\n" if is_declaration else text.removesuffix("\x1a")  # DOS ended its files so


FORMAT = Format(
    ("csv", "tsv", "tab"),
    lambda glance: not (glance.members or glance.elements),
    decoded_source(_open),
    _write,
    "text/csv; charset=utf-8",
)
