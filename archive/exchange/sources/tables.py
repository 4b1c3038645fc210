"""Find the header in a grid of cells and name the cells below it. Shared by CSV and workbooks."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from archive.exchange.limits import MAX_COLUMNS, BadFile
from archive.exchange.sources.base import MORE, Hints, Row

Grid = Iterable[tuple[int, list[str]]]  # each row with its number
ROWS_SEARCHED = 40
_PADDING = " \t\r\n\xa0\ufeff\u200b\u3000"


class Header(NamedTuple):
    known: int  # how many of its names are looked for
    width: int
    number: int
    cells: list[str]


def find_header(top: Sequence[tuple[int, list[str]]], hints: Hints) -> Header | None:
    """The row with the most known names or, failing that, the first that is as wide as the table."""
    rows = [
        Header(sum(map(hints.is_known, cells)), width, number, cells)
        for number, cells in top
        if (width := sum(bool(cell.strip(_PADDING)) for cell in cells))
    ]
    if not rows:
        return None
    usual_width = Counter(row.width for row in rows).most_common(1)[0][0]
    wide = [row for row in rows if row.width >= min(usual_width, 2)]
    first = next(row for row in rows if row.width >= usual_width)
    best = max(wide, key=lambda row: row.known)
    return best if best.known > (best.number > first.number and first.width > 2) else first


def column_names(header: Header) -> list[str]:
    """Every column gets a name of its own, so that no cell is lost to another."""
    cells = [" ".join(cell.strip(_PADDING).split()) for cell in header.cells]
    if MORE in cells:
        cells = [*header.cells[: cells.index(MORE)], MORE]
    while not cells[-1]:
        cells.pop()
    if len(cells) > MAX_COLUMNS:
        raise BadFile(_("The table has more than the limit of %(limit)d columns.") % {"limit": MAX_COLUMNS})
    names: dict[str, None] = {}
    for position, cell in enumerate(cells, 1):
        name = cell or f"column {position}"
        names[f"{name} (column {position})" if name in names else name] = None
    return list(names)


def named_rows(grid: Grid, header: Header, ragged: bool = False) -> Iterator[Row]:
    """Only a `ragged` grid may have cells beyond its header."""
    names = column_names(header)
    ours, place = names[-1] == MORE, _("row %(number)d")
    for number, cells in grid:
        if number <= header.number or cells == header.cells:
            continue
        if not ours:
            cells = [_tidy(cell) if cell else cell for cell in cells]
        if not any(cells) or (cells[0] == "```" and not any(cells[1:])):  # as pasted from Markdown
            continue
        where = place % {"number": number}
        values = dict(zip(names, [*cells, *[""] * (len(names) - len(cells))], strict=False))
        beyond = cells[len(names) :]
        if ours:
            values[MORE] += "".join(cell.removeprefix("|") for cell in beyond)  # too long for one cell
        elif ragged:
            values |= {f"column {n}": cell for n, cell in enumerate(beyond, len(names) + 1) if cell}
        elif any(beyond):
            message = _(
                "The row has %(cells)d cells but the header %(columns)d. "
                "Put quotation marks around a value that contains the separator."
            )
            raise BadFile.at(where, message % {"cells": len(cells), "columns": len(names)})
        yield Row(where, values)


def _tidy(cell: str) -> str:
    if type(cell) is not str:  # an ExcelDate keeps its mark
        return cell
    cell = cell.strip(_PADDING)
    return cell.replace("\r\n", "\n").replace("\r", "\n") if "\r" in cell else cell


def remark_on_title(top: Sequence[tuple[int, list[str]]], header: Header) -> list[str]:
    above = [
        cell.strip() for number, cells in top if number < header.number for cell in cells if cell.strip()
    ]
    return [_("Passed over above the header: %(text)s") % {"text": " ".join(above)[:200]}] if above else []
