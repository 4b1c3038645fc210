"""What every kind of file is read into."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calendars.folding import fold

MORE = "tarikh"  # the column, key or note that marks an export of ours and holds what has no other place


class Row(NamedTuple):
    where: str  # for the report, such as "line 12"
    values: dict[str, Any]  # by column; text, except in JSON and TEI


@dataclass
class Source:
    columns: list[str]
    rows: Callable[[], Iterator[Row]]  # reads the file anew each time
    remarks: list[str] = field(default_factory=list)  # what was detected or passed over
    proleptic: bool = False  # its format says that conversions are Gregorian throughout


@dataclass(frozen=True)
class Hints:
    """How to find the table in a file."""

    is_known: Callable[[str], bool]  # whether a cell is the name of a column that is looked for
    encoding: str = ""
    sheet: str = ""


class ExcelDate(str):
    """A cell that a spreadsheet holds as a day of the Gregorian calendar, however it shows it."""


def column_key(name: str) -> str:
    """A column's name without case, spaces, signs or differences of letter form."""
    return re.sub(r"[\W_]+", "", fold(name))


def line(number: int) -> str:
    return _("line %(number)d") % {"number": number}
