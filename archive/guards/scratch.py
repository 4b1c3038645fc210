"""A process's temporary files, which the next command removes if this one is killed.

They are in the home, since the system's temporary folder may be small or in memory. Each process has a
folder there, and holds a lock on a file in it for as long as it lives.
"""

import atexit
import os
import secrets
import shutil
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import IO

from django.conf import settings
from django.core.files import locks

DRAFT_SUFFIX = ".partial"
_LOCK = "lock"
_NOTE_SUFFIX = ".elsewhere"
_MOMENT_SECONDS = 60  # in which a new folder may not have its lock yet

_held: IO[bytes] | None = None


def begin() -> None:
    """From here on `tempfile` uses this process's folder, for us and for every library."""
    global _held
    if _held:
        return
    root = Path(settings.TARIKH_HOME) / "scratch"
    for folder in root.glob("*"):
        with suppress(OSError):
            if _is_abandoned(folder):
                _remove(folder)
    with suppress(OSError):  # a full or read-only home can still be exported
        root.mkdir(mode=0o700, exist_ok=True)
        folder = Path(tempfile.mkdtemp(dir=root))
        atexit.register(_end, folder, os.getpid())
        _held = (folder / _LOCK).open("wb", buffering=0)
        locks.lock(_held, locks.LOCK_EX)
        _held.write(b"held")
        tempfile.tempdir = str(folder)


def draft_beside(path: Path) -> Path:
    """A name for a file that must be on the same disk as `path`. It goes when the folder does."""
    token = secrets.token_hex(8)
    draft = path.absolute().with_name(f".tarikh-{token}{DRAFT_SUFFIX}")
    if _held:
        with suppress(OSError):
            Path(_held.name).with_name(token + _NOTE_SUFFIX).write_bytes(os.fsencode(draft))
    return draft


def _is_abandoned(folder: Path) -> bool:
    lock = folder / _LOCK
    if not (lock.exists() and lock.stat().st_size):
        return folder.stat().st_mtime < time.time() - _MOMENT_SECONDS
    with lock.open("ab") as file:
        return locks.lock(file, locks.LOCK_EX | locks.LOCK_NB)


def _remove(folder: Path) -> None:
    for note in folder.glob(f"*{_NOTE_SUFFIX}"):
        with suppress(OSError):
            draft = Path(os.fsdecode(note.read_bytes()))
            if draft.suffix == DRAFT_SUFFIX:
                draft.unlink()
    shutil.rmtree(folder, ignore_errors=True)


def _end(folder: Path, owner: int) -> None:
    if os.getpid() == owner:  # and not one of the server's processes, which inherit this
        if _held:
            _held.close()
        _remove(folder)
