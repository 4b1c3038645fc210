"""Any part of a page at any size, at a cost that follows the size asked for and not the scan's.

A page's file is decoded at most twice: into a preview, and, once someone looks closer, into a tiled pyramid.
"""

from collections.abc import Callable
from math import ceil, floor, log2
from pathlib import Path
from typing import NamedTuple

from archive.images import cache, decoding
from archive.images.decoding import Image, Size
from archive.images.pages import PREVIEW_SIDE, TILE_SIDE, Page
from archive.images.turns import Turns

# Apart, so that a thumbnail never waits for a pyramid. A page of hits asks for many previews at once.
_PREVIEWS, _PYRAMIDS = Turns(at_once=1, waiting=32), Turns(at_once=1, waiting=5)


class Region(NamedTuple):
    left: int
    top: int
    width: int
    height: int

    @property
    def size(self) -> Size:
        return Size(self.width, self.height)


def cut(page: Page, region: Region, size: Size) -> Image:
    preview = page.size.within(PREVIEW_SIDE)
    in_preview = _scaled(region, page.size, preview)
    if preview == page.size or (size.width <= in_preview.width and size.height <= in_preview.height):
        source = _preview(page)
    else:
        source = _level(page, min(region.width / size.width, region.height / size.height))
    part = source.crop(*_scaled(region, page.size, Size(source.width, source.height)))
    return decoding.resized(part, size)


def _scaled(region: Region, whole: Size, smaller: Size) -> Region:
    across, down = smaller.width / whole.width, smaller.height / whole.height
    left, top = floor(region.left * across), floor(region.top * down)
    right = min(ceil((region.left + region.width) * across), smaller.width)
    bottom = min(ceil((region.top + region.height) * down), smaller.height)
    return Region(left, top, right - left, bottom - top)


def _preview(page: Page) -> Image:
    def write(target: Path) -> None:
        image = decoding.reduced(page.path, page.scan.media_type, page.frame, PREVIEW_SIDE)
        target.write_bytes(image.jpegsave_buffer(Q=92, keep="none"))

    path = _derived(f"{page.stamp}-{page.number}.jpg", write, _PREVIEWS)
    return decoding.vips().Image.jpegload_buffer(path.read_bytes())


def _level(page: Page, reduction: float) -> Image:
    """The smallest of the pyramid's levels that has enough detail."""

    def write(target: Path) -> None:
        decoding.write_pyramid(page.path, page.scan.media_type, page.frame, target, TILE_SIDE)

    path = str(_derived(f"{page.stamp}-{page.number}.tif", write, _PYRAMIDS))
    load = decoding.vips().Image.tiffload
    return load(path, page=min(floor(log2(max(reduction, 1))), load(path).get("n-pages") - 1))


def _derived(name: str, write: Callable[[Path], None], turns: Turns) -> Path:
    if path := cache.find(name):
        return path
    with turns.take():
        return cache.find(name) or cache.make(name, write)  # whoever was ahead may have made it
