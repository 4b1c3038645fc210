"""A record's scans as pages to look at. A TIFF may hold many; a PDF holds none that we can show.

Sizes are read from the files and kept in the cache, so nothing here asks the database or is stored in it.
"""

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from django.core.exceptions import SuspiciousFileOperation
from django.urls import reverse

from archive.images import cache, decoding
from archive.images.decoding import Frame, Size
from archive.images.errors import Fault, ImageError, max_megapixels
from archive.models import Record, Scan
from calendars.templatetags.calendars import digits

THUMBNAIL_SIDE = 240
PREVIEW_SIDE = 1600
TILE_SIDE = 512


@dataclass(frozen=True)
class Page:
    scan: Scan
    path: Path
    stamp: str  # names the file as it now is, in the cache
    frame: Frame
    number: int  # in its file, from 1
    has_siblings: bool

    @property
    def size(self) -> Size:
        """A page that is only to be viewed is, to its reader, no larger than its preview."""
        return self.frame.size if self.scan.record.gives_originals else self.frame.size.within(PREVIEW_SIDE)

    @property
    def name(self) -> str:
        """Stays the same through reordering and reverts, which a scan's id does not."""
        return f"{key_of(self.scan)}-{self.number}"

    @property
    def caption(self) -> str:
        if self.scan.caption and self.has_siblings:
            return f"{self.scan.caption} ({digits(self.number)})"
        return self.scan.caption

    @property
    def service(self) -> str:
        """The path of its IIIF image service."""
        return reverse("iiif-image", args=[self.scan.record_id, self.name])

    def url_within(self, side: int) -> str:
        """The path of the whole page as a JPEG."""
        width, height = self.size.within(side)
        return f"{self.service}/full/{width},{height}/0/default.jpg"

    @property
    def thumbnail(self) -> str:
        return self.url_within(THUMBNAIL_SIDE)

    @property
    def preview(self) -> str:
        return self.url_within(PREVIEW_SIDE)


class Download(NamedTuple):
    """A scan that can only be downloaded."""

    scan: Scan
    problem: str = ""  # none for a PDF


def key_of(scan: Scan) -> str:
    return _digest(scan.file.name or "")


def scans_of(record: Record) -> list[Scan]:
    return record.loaded_scans if hasattr(record, "loaded_scans") else list(record.scans.all())


def path_of(name: str) -> Path:
    """Of a stored scan. An import may name a file that is not there, or one outside the uploads."""
    with suppress(SuspiciousFileOperation, ValueError, OSError):
        if (path := Path(Scan.file.field.storage.path(name))).is_file():
            return path
    raise ImageError(Fault.MISSING)


def pages_in(scan: Scan) -> list[Page]:
    path = path_of(scan.file.name or "")
    if scan.media_type not in decoding.LOADERS:
        return []
    status = path.stat()
    stamp = _digest(f"{scan.file.name} {status.st_size} {status.st_mtime_ns}")
    frames = _frames(path, scan.media_type, stamp)
    return [Page(scan, path, stamp, frame, at, len(frames) > 1) for at, frame in enumerate(frames, 1)]


def sort_out(scans: Iterable[Scan]) -> tuple[list[Page], list[Download]]:
    pages, downloads = [], []
    for scan in scans:
        try:
            found = pages_in(scan)
        except ImageError as error:
            downloads.append(Download(scan, str(error)))
        else:
            pages += found
            downloads += [] if found else [Download(scan)]
    return pages, [one for one in downloads if one.scan.record.gives_originals]


def cover_of(record: Record) -> Page | None:
    """Its first page. No query, if the record was loaded `with_parts`."""
    for scan in scans_of(record):
        with suppress(ImageError):
            if pages := pages_in(scan):
                return pages[0]
    return None


def _frames(path: Path, media_type: str, stamp: str) -> list[Frame]:
    def write(target: Path) -> None:
        target.write_text(json.dumps(decoding.frames_in(path, media_type)))

    name = f"{stamp}-{max_megapixels()}.json"  # under another limit, the answer may differ
    try:
        kept = json.loads((cache.find(name) or cache.make(name, write)).read_text())
    except (OSError, ValueError):  # a full or read-only disk must not cost the record its page
        return decoding.frames_in(path, media_type)
    return [Frame(directory, Size(*size)) for directory, size in kept]


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:24]
