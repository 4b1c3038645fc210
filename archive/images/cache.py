"""Files derived from scans. Any of them can be made again, so the least recently used give way.

Only what a scan determines is kept, never the answer to a request, so no visitor can make the cache grow.
"""

import os
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from django.conf import settings

from archive.images.errors import Fault, ImageError

_FAULT_SECONDS = 600  # how long a file that failed is left alone
_USE_SECONDS = 60  # how exactly a file's last use is known
_SLACK = 0.05  # of the limit: what may be written before the cache is measured again
_DRAFT = ".draft"
_DRAFT_SECONDS = 3600  # an older draft was left by a crash

_trimming = threading.Lock()
_unmeasured = float("inf")  # bytes; what earlier processes wrote is unknown


def folder() -> Path:
    """Beside `scans`, which alone is backed up."""
    return Path(settings.MEDIA_ROOT) / "derived"


def find(name: str) -> Path | None:
    """Raises the error that making it raised a short while ago."""
    path = _path(name)
    with suppress(FileNotFoundError):
        if _age(path) > _USE_SECONDS:
            os.utime(path)
        return path
    with suppress(FileNotFoundError, ValueError):
        if _age(note := _fault_note(path)) < _FAULT_SECONDS:
            raise ImageError(Fault(note.read_text()))
    return None


def make(name: str, write: Callable[[Path], object]) -> Path:
    """The file appears whole or not at all."""
    path = _path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    handle, draft = tempfile.mkstemp(_DRAFT, dir=path.parent)
    os.close(handle)
    try:
        write(Path(draft))
        os.replace(draft, path)
    except ImageError as error:
        _fault_note(path).write_text(error.fault)
        raise
    finally:
        Path(draft).unlink(missing_ok=True)
    _make_room(path)
    return path


def _path(name: str) -> Path:
    return folder() / name[:2] / name


def _fault_note(path: Path) -> Path:
    return path.with_name(f"{path.name}.fault")


def _age(path: Path) -> float:
    return time.time() - path.stat().st_mtime


def _make_room(newest: Path) -> None:
    global _unmeasured
    limit = settings.TARIKH_IMAGE_CACHE_MB * 2**20
    with _trimming:
        _unmeasured += newest.stat().st_size
        if _unmeasured < limit * _SLACK:
            return
        _unmeasured = 0
        files = []
        for path in folder().glob("*/*"):
            with suppress(FileNotFoundError):  # another process trims too
                if path.suffix != _DRAFT or _age(path) > _DRAFT_SECONDS:
                    files.append((path.stat().st_mtime, path.stat().st_size, path))
        excess = sum(size for _used, size, _path in files) - limit * (1 - _SLACK)
        for _used, size, path in sorted(files):
            if excess > 0 and path != newest:
                path.unlink(missing_ok=True)
                excess -= size
