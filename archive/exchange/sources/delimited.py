"""CSV and TSV."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TextIO

from django.utils.translation import gettext as _

from archive.exchange import limits
from archive.exchange.limits import BadFile
from archive.exchange.sources import tables
from archive.exchange.sources.base import Hints, Source, line

_SEPARATORS = ",;\t|،؛"
_DECLARED = re.compile(r'"?sep=(.)"?\s*')  # Excel's own first line


def open_delimited(path: Path, encoding: str, hints: Hints) -> Source:
    csv.field_size_limit(limits.MAX_CELL + 1)
    separator = max(_separators(path, encoding), key=lambda one: _merit(path, encoding, one, hints))
    quoted = separator != "\t" or _is_well_quoted(path, encoding)
    top = list(islice(_grid(path, encoding, separator, quoted), tables.ROWS_SEARCHED))
    if (header := tables.find_header(top, hints)) is None:
        raise BadFile(_("The file is empty."))
    return Source(
        tables.column_names(header),
        lambda: tables.named_rows(_grid(path, encoding, separator, quoted), header, _("line %(number)d")),
        tables.remark_on_title(top, header),
    )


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
            for cells in reader:
                yield number, cells
                number = reader.line_num + 1
        except csv.Error as error:
            if "field limit" in str(error):
                raise limits.too_long(line(number)) from error
            message = _("A quotation mark is left open or stands in the middle of a value. Write it twice.")
            raise BadFile.at(line(number), message) from error


def _lines(file: TextIO, separator: str) -> Iterator[str]:
    padded = re.compile(rf'(?<!")("(?:"")*) +(?={re.escape(separator)}|[\r\n]*$)')
    in_quotes = False
    for number, text in enumerate(iter(lambda: file.readline(limits.MAX_LINE), ""), 1):
        if len(text) >= limits.MAX_LINE:
            raise limits.too_long(line(number))
        if "\0" in text:
            limits.check_value("\0", line(number))
        if '" ' in text and (in_quotes + text.count('"')) % 2 == 0:
            text = padded.sub(r"\1", text)  # spaces after a closing quotation mark
        in_quotes ^= text.count('"') % 2 == 1
        is_declaration = number == 1 and _DECLARED.fullmatch(text)
        yield "\n" if is_declaration else text.removesuffix("\x1a")  # DOS ended its files so
