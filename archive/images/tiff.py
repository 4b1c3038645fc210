"""Which of a TIFF's directories are pages. libvips also counts thumbnails and the levels of a pyramid."""

import struct
from pathlib import Path
from typing import BinaryIO, NamedTuple

from archive.images.errors import MAX_PAGES, Fault, ImageError

_SUBFILE_TYPE = 254  # the lowest tag, so the first of its directory (TIFF 6.0, sections 2 and 8)
_REDUCED_OR_MASK = 0b101
_MAX_DIRECTORIES = 10 * MAX_PAGES


class _Layout(NamedTuple):
    """In the letters of `struct`."""

    header: str
    entries: str  # how many
    entry: str  # its tag, and its value if that is one 32-bit number
    offset: str


_CLASSIC, _BIG = _Layout("4xI", "H", "H6xI", "I"), _Layout("8xQ", "Q", "H10xI4x", "Q")


def page_directories(path: Path) -> list[int]:
    """Their places in the file's chain of directories, from 0."""
    with path.open("rb") as file:
        try:
            kinds = _subfile_types(file)
        except (struct.error, OSError, ValueError, OverflowError) as error:  # an offset leads out of the file
            raise ImageError(Fault.DAMAGED) from error
    pages = [number for number, kind in enumerate(kinds) if not kind & _REDUCED_OR_MASK]
    if len(pages) > MAX_PAGES:
        raise ImageError(Fault.TOO_MANY_PAGES)
    return pages or [0]


def _subfile_types(file: BinaryIO) -> list[int]:
    head = file.read(4)
    order, layout = "<" if head.startswith(b"II") else ">", _BIG if b"+" in head else _CLASSIC

    def read(shape: str, at: int) -> tuple[int, ...]:
        file.seek(at)
        return struct.unpack(order + shape, file.read(struct.calcsize(order + shape)))

    kinds: dict[int, int] = {}
    (offset,) = read(layout.header, 0)
    while offset and offset not in kinds:
        if len(kinds) == _MAX_DIRECTORIES:
            raise ImageError(Fault.TOO_MANY_PAGES)
        (count,) = read(layout.entries, offset)
        entries = file.tell()
        tag, value = read(layout.entry, entries)
        kinds[offset] = value if tag == _SUBFILE_TYPE else 0
        (offset,) = read(layout.offset, entries + count * struct.calcsize(order + layout.entry))
    return list(kinds.values())
