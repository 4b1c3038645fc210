"""Take in new scans, and put a record's scans in order."""

import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from django.core.files import File

from archive.images import decoding
from archive.images.pages import THUMBNAIL_SIDE
from archive.models import Record, Scan
from archive.models.scan import checked_type, validate_scan


def check_file(path: Path, media_type: str) -> None:
    """Decode every page, so that damage is found while the sender still has the file at hand."""
    if media_type in decoding.LOADERS:
        for frame in decoding.frames_in(path, media_type):
            decoding.reduced(path, media_type, frame, THUMBNAIL_SIDE, thorough=True)


def check_upload(upload: Any) -> None:
    """A ValidationError if it is no scan at all; an ImageError if it cannot be shown."""
    validate_scan(upload)
    media_type = checked_type(upload)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "upload"
        with path.open("wb") as copy:
            shutil.copyfileobj(upload, copy)
        upload.seek(0)
        check_file(path, media_type)


def stored(record: Record, file: "File[bytes]", caption: str = "") -> Scan:
    """With its file in the uploads, and not yet saved."""
    scan = Scan(record=record, caption=caption)
    scan.file.save(Path(file.name or "").name, file, save=False)
    return scan


def put_in_order(scans: Sequence[Scan]) -> None:
    """Save all of a record's scans, old and new, in this order.

    Their order is that of their ids, as in history and exports, so they exchange rows.
    """
    for scan in scans:
        if scan.pk is None:
            scan.save()
    for scan, pk in zip(scans, sorted(scan.pk for scan in scans), strict=True):
        if scan.pk != pk:
            scan.pk = pk
            scan.save()
