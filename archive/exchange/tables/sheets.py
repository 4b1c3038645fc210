"""What the workbook formats share: a cell as its sheet shows it, and merged cells."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date, datetime, time
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from archive.exchange import limits
from archive.exchange.base import ExcelDate, Rounded
from archive.exchange.tables.header import Grid
from calendars.names import names_in

_FORMAT_NOISE = re.compile(r'\[[^\]]*\]|"[^"]*"|\\.|;.*')
# A format that shows a Hijri, Umm al-Qura or Persian date: by its code in the locale, or by Excel's "B2".
_OTHER_CALENDAR = re.compile(
    r"\[\$-[\w-]+,\w?\w?(?:16|17|0?6)\]|\[\$-\w{0,2}(?:16|17|0?6)\w{4}\]|^B2|\[~(?!greg)"
)
_FIXED = re.compile(r"(0+)(?:\.(0+))?")


class Merge(NamedTuple):
    """A cell that reaches down over several rows. Rows count from 1 and columns from 0."""

    column: int
    first_row: int
    last_row: int


def shown(value: Any, number_format: str) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, date):
        parts = _FORMAT_NOISE.sub("", number_format).lower()
        return date_cell(value, parts, bool(_OTHER_CALENDAR.search(number_format)))
    if not isinstance(value, int | float):
        return "" if value is None else str(value)
    fixed = _FIXED.fullmatch(number_format)
    if value == int(value):
        return str(int(value)).zfill(len(fixed[1]) if fixed else 0)
    decimals = len(fixed[2] or "") if fixed else 0
    return f"{value:.{decimals}f}" if round(value, decimals) == value else Rounded(value)


def date_cell(value: date, parts: str, is_meant: bool) -> ExcelDate:
    """Only the parts that the cell shows, of "y", "m" and "d": a spreadsheet fills in the rest unasked."""
    month, figures = names_in("en").months["western"][value.month], value.isoformat()[:10]
    if is_meant:
        text = figures if "d" in parts else f"{figures}?"
    elif "y" not in parts and "d" in parts:
        text = figures = f"{value.day} {month}"
    elif "y" in parts and "d" not in parts:
        figures = figures[:7] if "m" in parts else str(value.year)
        text = f"{month} {value.year}" if "mmm" in parts else figures
    else:
        text = str(value) if isinstance(value, datetime) and value.time() != time() else figures
    cell = ExcelDate(text)
    cell.is_meant, cell.figures = is_meant, figures
    return cell


def filled(rows: Grid, merges: Iterable[Merge]) -> Iterator[tuple[int, list[str]]]:
    """The rows that have something in them, with a merged cell's value in each that it reaches over."""
    starting = defaultdict(list)
    for merge in merges:
        starting[merge.first_row].append(merge)
    reaching: dict[int, tuple[int, str]] = {}  # by column: down to which row, and what
    for number, cells in rows:
        if not any(cells):
            continue
        limits.check_value(cells, _("row %(number)d") % {"number": number})
        reaching = {column: reach for column, reach in reaching.items() if reach[0] >= number}
        for column, (_last, value) in reaching.items():
            cells += [""] * (column + 1 - len(cells))
            cells[column] = value
        for column, _first, last in starting.pop(number, ()):
            reaching |= {column: (last, cells[column])} if column < len(cells) else {}
        yield number, cells
