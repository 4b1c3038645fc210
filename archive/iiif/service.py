"""A page's image service: what it says of itself, and the pictures that it gives."""

from contextlib import nullcontext
from typing import Any

from archive.iiif import parameters
from archive.iiif.parameters import Asked
from archive.images import decoding, pixels
from archive.images.pages import PREVIEW_SIDE, THUMBNAIL_SIDE, TILE_SIDE, Page
from archive.images.turns import Turns

CONTEXT = "http://iiif.io/api/image/3/context.json"
PROFILE = "http://iiif.io/api/image/3/level2.json"
_EXTRA_FEATURES = ["mirroring", "profileLinkHeader", "rotationArbitrary", "sizeUpscaling"]
_LARGE_ANSWERS = Turns(at_once=1, waiting=3)
_MID_GREY, _WHITE = 128, 255


def reference(address: str) -> dict[str, Any]:
    return {"id": address, "type": "ImageService3", "profile": "level2"}


def information(page: Page, address: str) -> dict[str, Any]:
    factors = [1]
    while max(page.size) > TILE_SIDE * factors[-1]:
        factors.append(factors[-1] * 2)
    sizes = sorted({page.size.within(side) for side in (THUMBNAIL_SIDE, PREVIEW_SIDE)})
    return {
        "@context": CONTEXT,
        **reference(address),
        "protocol": "http://iiif.io/api/image",
        **page.size._asdict(),
        "maxWidth": parameters.MAX_SIDE,
        "maxHeight": parameters.MAX_SIDE,
        "maxArea": parameters.MAX_AREA,
        "sizes": [size._asdict() for size in sizes],
        "tiles": [{"width": TILE_SIDE, "height": TILE_SIDE, "scaleFactors": factors}],
        "extraQualities": list(parameters.QUALITIES[1:]),
        "extraFeatures": _EXTRA_FEATURES,
    }


def picture(page: Page, asked: Asked) -> bytes:
    """Without the scan's metadata, which may say where and by whom it was taken."""
    image = pixels.cut(page, asked.region, asked.size)
    read = max(asked.area, _pixels_read(asked))
    with _LARGE_ANSWERS.take() if read > PREVIEW_SIDE**2 else nullcontext():
        if asked.is_mirrored:
            image = image.fliphor()
        if asked.degrees % 90:
            image = image.rotate(asked.degrees, background=[_WHITE])
        elif asked.degrees:
            image = image.rot(f"d{asked.degrees:.0f}")
        if asked.quality in ("gray", "bitonal"):
            image = image.colourspace("b-w")
        if asked.quality == "bitonal":
            image = image >= _MID_GREY
        with decoding.in_time(image):
            if asked.format == "png":
                return image.pngsave_buffer(compression=2, keep="none")
            return image.jpegsave_buffer(Q=85, keep="none")


def _pixels_read(asked: Asked) -> float:
    """A squeezed picture is cut at the detail of its less reduced side."""
    region, size = asked.region, asked.size
    return region.size.area * min(1, max(size.width / region.width, size.height / region.height)) ** 2
