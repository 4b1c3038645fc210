"""The interface of a format: how it is recognised, read and written."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from django.utils.translation import gettext as _

from archive.exchange.entry import Entry, Values
from calendars.names.folding import fold

MORE = "tarikh"  # the column, key or note that marks an export of ours and holds what has no other place
VERSION = 3  # of what is written under it
OUR_TITLE = "Records from Tarikh"


class Row(NamedTuple):
    """A row of a table, whose columns have yet to be mapped."""

    where: str  # for the report, such as "line 12"
    values: dict[str, Any]  # by column; text, except in JSON


@dataclass
class Source:
    """One file. A table has columns and gives rows; any other format gives entries."""

    read: Callable[[], Iterator[Row | Entry]]  # reads the file anew each time
    columns: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # what was detected or passed over
    conversions: str = ""  # what its standard says of conversions before 1582: "julian" or "proleptic"
    name: str = ""
    is_quick: bool = False  # reading it again costs no more than keeping what was read


@dataclass(frozen=True)
class Hints:
    """How to find the table in a file."""

    is_known: Callable[[str], bool]  # whether a cell is the name of a column that is looked for
    encoding: str = ""
    sheet: str = ""


class Glance(NamedTuple):
    """What tells a file's format."""

    head: bytes
    start: str  # its first characters, as far as they are ASCII
    suffix: str
    members: list[str]  # of a zip file
    elements: list[str]  # the first tags of an XML file


class Records(Protocol):
    """What a writer is given."""

    def in_order(self) -> Iterator[Values]: ...

    def in_trees(self) -> Iterator[tuple[int, Values]]:
        """Each with its depth, and followed by its parts."""

    def extra_names(self) -> list[str]: ...

    def calendar_ids(self) -> list[str]: ...


@dataclass(frozen=True)
class Format:
    suffixes: tuple[str, ...]  # of the files that are read from a folder; an export takes the first
    recognises: Callable[[Glance], bool]
    open: Callable[[Path, Hints], Source]
    write: Callable[[Records], Iterator[bytes]] | None = None
    media_type: str = ""

    @property
    def suffix(self) -> str:
        return self.suffixes[0]


class CannotWrite(Exception):
    pass


class ExcelDate(str):
    """A cell that a spreadsheet holds as a day of the Gregorian calendar, however it shows it."""

    is_meant = False  # its format shows another calendar, so the day is the one that was meant
    figures = ""  # year first, and with no month's name


class Rounded(str):
    """A number with decimals that nothing says were typed so: "1304.10" is kept as 1304.1."""


@lru_cache(maxsize=1024)
def column_key(name: str) -> str:
    """A column's name without case, spaces, signs or differences of letter form."""
    return re.sub(r"[\W_]+", "", fold(name))


def line(number: int) -> str:
    return _("line %(number)d") % {"number": number}
