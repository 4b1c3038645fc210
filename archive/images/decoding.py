"""Read a scan's file through libvips, as upright 8-bit sRGB and within limits."""

import errno
import shutil
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from archive.images import errors, tiff
from archive.images.errors import Fault, ImageError

Image = Any  # pyvips makes its methods as they are called

# Named, never guessed from the content, so that none of libvips's other decoders sees an upload.
LOADERS = {
    "image/jpeg": "jpegload",
    "image/png": "pngload",
    "image/gif": "gifload",
    "image/webp": "webpload",
    "image/tiff": "tiffload",
}
_DECODED_WHOLE = ("image/gif", "image/webp")
_JPEG_SHRINKS = (8, 4, 2, 1)
_UPRIGHT, _ON_ITS_SIDE = 1, (5, 6, 7, 8)  # EXIF orientations
_MAX_BANDS = 5  # CMYK and transparency
_TIFF_BUFFERS = 16 * 2**20  # bytes; not far above this, libvips refuses a strip as too large
_TILE_QUALITY = 89  # from 90 up, libvips stops subsampling colour, and the files grow severalfold
_NO_ROOM = 2**20  # bytes
_WHITE = 255


class Size(NamedTuple):
    width: int
    height: int

    @property
    def area(self) -> int:
        return self.width * self.height

    def scaled(self, factor: float) -> "Size":
        return Size(max(1, round(self.width * factor)), max(1, round(self.height * factor)))

    def within(self, side: int) -> "Size":
        """Never larger than it is."""
        return self.scaled(min(1, side / max(self)))


class Frame(NamedTuple):
    """One picture in a file."""

    directory: int  # of a TIFF; otherwise 0
    size: Size  # when upright


@cache
def vips() -> Any:
    import pyvips  # here, as it would slow every command's start

    pyvips.cache_set_max(0)  # it would hold files open, and their pixels in memory
    return pyvips


def frames_in(path: Path, media_type: str) -> list[Frame]:
    """From the headers alone."""
    directories = tiff.page_directories(path) if media_type == "image/tiff" else [0]
    with _as_damage():
        return [Frame(one, _upright_size(_load(path, media_type, one))) for one in directories]


def reduced(
    path: Path, media_type: str, frame: Frame, side: int, thorough: bool = False, keeps_alpha: bool = False
) -> Image:
    """The picture in memory, with no side longer than this. Only `thorough` reads a JPEG to its end."""
    wanted, options = frame.size.within(side), {}
    if media_type == "image/jpeg" and not thorough:
        options["shrink"] = next(one for one in _JPEG_SHRINKS if one == 1 or one * side <= max(frame.size))
    with _as_damage():
        image = _load(path, media_type, frame.directory, access="sequential", **options)
        as_stored = Size(wanted.height, wanted.width) if _orientation(image) in _ON_ITS_SIDE else wanted
        image = _in_srgb(resized(image, as_stored), keeps_alpha)
        with in_time(image):
            return image.copy_memory().autorot()  # a file read from top to bottom cannot be turned


def write_pyramid(path: Path, media_type: str, frame: Frame, target: Path, tile: int) -> None:
    """A tiled TIFF, in which each page is half as wide as the one before."""
    tiles = {"tile": True, "tile_width": tile, "tile_height": tile, "pyramid": True}
    with _as_damage():
        is_upright = _orientation(_load(path, media_type, frame.directory)) == _UPRIGHT
        image = _load(path, media_type, frame.directory, access="sequential" if is_upright else "random")
        image = _in_srgb(image.autorot())
        try:
            with in_time(image):
                image.tiffsave(str(target), compression="jpeg", Q=_TILE_QUALITY, keep="none", **tiles)
        except vips().Error as error:
            if shutil.disk_usage(target.parent).free < _NO_ROOM:  # which is no fault of the file
                raise OSError(errno.ENOSPC, "No space left on device") from error
            raise


def resized(image: Image, size: Size) -> Image:
    if size == (image.width, image.height):
        return image
    return image.resize(size.width / image.width, vscale=size.height / image.height)


@contextmanager
def in_time(image: Image) -> Iterator[None]:
    """Stop computing this image when its time is up."""
    late = threading.Event()

    def stop() -> None:
        late.set()
        image.set_kill(True)

    timer = threading.Timer(errors.MAX_SECONDS, stop)
    timer.start()
    try:
        yield
    except vips().Error as error:
        if late.is_set():
            raise ImageError(Fault.TOO_SLOW) from error
        raise
    finally:
        timer.cancel()


@contextmanager
def _as_damage() -> Iterator[None]:
    try:
        yield
    except vips().Error as error:
        raise ImageError(Fault.DAMAGED) from error


def _load(path: Path, media_type: str, directory: int, **options: Any) -> Image:
    if directory:
        options["page"] = directory
    if media_type == "image/tiff" and path.stat().st_size > _TIFF_BUFFERS and vips().at_least_libvips(8, 17):
        options["unlimited"] = True  # some scanners write the whole picture as one strip
    source = vips().Source.new_from_file(bytes(path))  # by name, libvips would read "[1]" as an option
    image = getattr(vips().Image, f"{LOADERS[media_type]}_source")(source, fail_on="error", **options)
    megapixels = image.width * image.height / 1e6
    if megapixels > errors.max_megapixels() or max(image.width, image.height) > errors.MAX_SIDE:
        raise ImageError(Fault.TOO_LARGE)
    if megapixels > errors.WHOLE_MEGAPIXELS and (
        media_type in _DECODED_WHOLE or image.get_typeof("interlaced")
    ):
        raise ImageError(Fault.TOO_LARGE_WHOLE)
    if image.bands > _MAX_BANDS:
        raise ImageError(Fault.DAMAGED)
    return image


def _orientation(image: Image) -> int:
    return image.get("orientation") if image.get_typeof("orientation") else _UPRIGHT


def _upright_size(image: Image) -> Size:
    is_turned = _orientation(image) in _ON_ITS_SIDE
    return Size(image.height, image.width) if is_turned else Size(image.width, image.height)


def _in_srgb(image: Image, keeps_alpha: bool = False) -> Image:
    if image.get_typeof("icc-profile-data"):
        with suppress(vips().Error):  # a broken profile costs only exact colour
            image = image.icc_transform("srgb", embedded=True, depth=8)
    image = image.colourspace("srgb")
    if image.hasalpha() and not keeps_alpha:
        image = image.flatten(background=_WHITE)
    return image[: 3 + image.hasalpha()].cast("uchar")
