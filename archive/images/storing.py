"""Check and take in new scans."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.utils.translation import gettext as _

from archive.images import decoding
from archive.images.pages import THUMBNAIL_SIDE
from archive.models import Scan
from archive.models.scan import SCAN_TYPES, checked_type, validate_scan
from archive.records.states import State, own_values


def check_file(path: Path, media_type: str) -> None:
    """Decode every page, so that damage is found while the sender still has the file at hand."""
    if media_type in decoding.LOADERS:
        for frame in decoding.frames_in(path, media_type):
            decoding.reduced(path, media_type, frame, THUMBNAIL_SIDE, thorough=True)


def check_upload(upload: Any) -> None:
    """A ValidationError if it is no scan at all; an ImageError if it cannot be shown."""
    with _on_disk(upload) as (path, media_type):
        check_file(path, media_type)


def as_small_png(upload: Any, side: int) -> bytes:
    """An uploaded picture, drawn anew so that nothing else of its file remains. Raises as `check_upload`."""
    if SCAN_TYPES.get(Path(upload.name).suffix.lower(), ("",))[0] not in decoding.LOADERS:
        raise ValidationError(_("A PNG, JPEG, GIF or WebP file."))
    with _on_disk(upload) as (path, media_type):
        frame = decoding.frames_in(path, media_type)[0]
        return decoding.reduced(path, media_type, frame, side, keeps_alpha=True).pngsave_buffer(keep="none")


@contextmanager
def _on_disk(upload: Any) -> Iterator[tuple[Path, str]]:
    validate_scan(upload)
    media_type = checked_type(upload)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "upload"
        with path.open("wb") as copy:
            shutil.copyfileobj(upload, copy)
        upload.seek(0)
        yield path, media_type


def stored(file: "File[bytes]", caption: str = "") -> State:
    """Put a file into the uploads, and return its row for a record's list of scans."""
    scan = Scan(caption=caption)
    scan.file.save(Path(file.name or "").name, file, save=False)
    return own_values(scan)
