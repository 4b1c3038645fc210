"""What a file may hold, and the refusal of one that cannot be used."""

import math
from typing import Any

from django.utils.translation import gettext as _

MEGABYTE = 2**20
MAX_UPLOAD_MB = 50  # through the admin; the command line takes any size
MAX_JSON_MB = 50  # a JSON document is read whole; JSON Lines is not
MAX_UNPACKED_MB = 400  # a workbook's parts or a zip file's catalogues, unzipped
MAX_ZIPPED_FILES = 200_000
MAX_SHORT = 255  # characters in an identifier, a name or a label
MAX_CELL = 1_000_000  # characters in a cell of CSV, where more means a quotation mark left open
MAX_LINE = 1_000_000_000  # characters; neither database holds a larger record
MAX_COLUMNS = 1000
MAX_NESTING = 25  # the 20 that the API allows an extra field, and what an export puts around it
MAX_XML_NESTING = 100


class BadFile(Exception):
    """The file cannot be imported as it is. The message names the place, the cause and the way out."""

    @classmethod
    def at(cls, where: str, message: str) -> "BadFile":
        return cls(f"{where}: {message}")


def check_value(value: Any, where: str, depth: int = 0) -> None:
    """Refuse what is too deep, and what a database cannot hold."""
    if isinstance(value, str):
        if "\0" in value or not (value.isascii() or _is_unicode(value)):
            raise BadFile.at(where, _("The text has a null or broken character. Is the file damaged?"))
    elif isinstance(value, dict | list):
        if depth >= MAX_NESTING:
            raise too_deep(where, MAX_NESTING)
        for item in [*value, *value.values()] if isinstance(value, dict) else value:
            check_value(item, where, depth + 1)
    elif isinstance(value, float) and not math.isfinite(value):
        raise BadFile.at(where, _("A number must be finite."))


def too_long(where: str) -> BadFile:
    message = _("A cell is longer than the limit of %(limit)d characters. Is a quotation mark left open?")
    return BadFile.at(where, message % {"limit": MAX_CELL})


def line_too_long(where: str) -> BadFile:
    message = _("The line is longer than the limit of %(limit)d characters.")
    return BadFile.at(where, message % {"limit": MAX_LINE})


def too_wide() -> BadFile:
    return BadFile(_("The table has more than the limit of %(limit)d columns.") % {"limit": MAX_COLUMNS})


def check_unpacked(size: int) -> None:
    if size > MAX_UNPACKED_MB * MEGABYTE:
        message = _("The workbook unpacks to more than the limit of %(limit)d MB. Save it as CSV.")
        raise BadFile(message % {"limit": MAX_UNPACKED_MB})


def too_deep(where: str, limit: int) -> BadFile:
    return BadFile.at(
        where, _("The data is nested deeper than the limit of %(limit)d levels.") % {"limit": limit}
    )


def _is_unicode(text: str) -> bool:
    try:
        text.encode()
    except UnicodeEncodeError:  # half of a surrogate pair, which JSON can spell
        return False
    return True
