"""A full disk, in each of the ways in which it is reported."""

import errno
import shutil
import sqlite3
from contextlib import suppress

from django.conf import settings

_NO_ROOM = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG}
_POSTGRESQL_DISK_FULL = "53100"
_NEXT_TO_NOTHING_BYTES = 2**20


def is_full(error: BaseException | None) -> bool:
    """Also if the error only followed from that."""
    while error:
        if _says_so(error):
            return True
        error = error.__cause__ or error.__context__
    return False


def _says_so(error: BaseException) -> bool:
    if isinstance(error, OSError):
        return error.errno in _NO_ROOM
    if isinstance(error, sqlite3.Error):
        name = getattr(error, "sqlite_errorname", "")
        # It has only a vague word for a file of its own that it could not make.
        is_vague = name.startswith(("SQLITE_IOERR", "SQLITE_CANTOPEN"))
        return name == "SQLITE_FULL" or (is_vague and home_is_full())
    if getattr(error, "sqlstate", "") == _POSTGRESQL_DISK_FULL:
        return True
    return str(error) == "IO_ENOSPC"  # lxml's, when it writes a workbook


def home_is_full() -> bool:
    with suppress(OSError):
        return shutil.disk_usage(settings.TARIKH_HOME).free < _NEXT_TO_NOTHING_BYTES
    return False
