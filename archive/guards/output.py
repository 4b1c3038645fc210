"""What commands write: a file whole or not at all, and safe text."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from django.core.management.base import CommandError

from archive.guards import disk, scratch


@contextmanager
def replacing(path: Path, private: bool = False) -> Iterator[IO[bytes]]:
    """An older file of that name stays until the new one is complete, and hands on its owner and mode.

    A new file gets the mode that the umask leaves; a `private` one is its owner's alone.
    """
    try:
        if path.exists() and not path.is_file():  # a pipe or a device
            with path.open("wb") as stream:
                yield stream
            return
        target = path.resolve()  # a link stays a link
        draft = scratch.draft_beside(target)
        mode = 0o600 if private or target.exists() else 0o666
        try:
            with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                _take_over(draft, target.stat())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        cause = f"the disk is full ({error.strerror})" if disk.is_full(error) else error.strerror
        raise CommandError(f"{path} cannot be written: {cause}.") from error


def _take_over(draft: Path, older: os.stat_result) -> None:
    """As far as this user may, and as the file system has such things."""
    if hasattr(os, "chown"):
        with suppress(OSError):
            os.chown(draft, -1, older.st_gid)
            os.chown(draft, older.st_uid, -1)
    with suppress(OSError):
        draft.chmod(stat.S_IMODE(older.st_mode))


def fail_for_missing(scans: list[str], remedy: str) -> None:
    """The work is done as far as it can be, but a script that runs it must not take it for whole."""
    if scans:
        lines = "".join(f"\n  {without_controls(scan)}" for scan in scans)
        raise CommandError(f"Scans whose files are missing or unreadable: {len(scans)}. {remedy}{lines}")


def without_controls(text: str) -> str:
    """A file's text must not reach the terminal as control codes."""
    return "".join(c if c >= " " and not "\x7f" <= c < "\xa0" else " " for c in text)
