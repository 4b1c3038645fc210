"""The region, size, rotation, quality and format of a request, as in section 4 of the IIIF Image API 3.0."""

import re
from math import cos, floor, radians, sin, sqrt
from typing import NamedTuple

from archive.images.decoding import Size
from archive.images.pixels import Region

MAX_SIDE, MAX_AREA = 10_000, 25_000_000  # of an answer, in pixels
QUALITIES = ("default", "color", "gray", "bitonal")
FORMATS = {"jpg": "image/jpeg", "png": "image/png"}

_WHOLE, _DECIMAL = r"([0-9]{1,9})", r"([0-9]{1,9}(?:\.[0-9]{1,20})?|\.[0-9]{1,20})"
_FULL_TURN = 360


class ParameterError(ValueError):
    """Its text names the parameter and the cause."""


class Asked(NamedTuple):
    region: Region
    size: Size
    is_mirrored: bool
    degrees: float
    quality: str
    format: str

    @property
    def area(self) -> int:
        """Of the answer, with the corners that a slanted picture leaves empty."""
        width, height = self.size
        slant = abs(sin(radians(self.degrees)) * cos(radians(self.degrees)))
        return round(width * height + (width**2 + height**2) * slant)


def read(whole: Size, region: str, size: str, rotation: str, name: str) -> Asked:
    part = _region(region, whole)
    turn = re.fullmatch(f"(!?){_DECIMAL}", rotation)
    if not turn or float(turn[2]) > _FULL_TURN:
        raise ParameterError("rotation: give degrees from 0 to 360, after ! to mirror.")
    quality, _dot, format = name.partition(".")
    if quality not in QUALITIES:
        raise ParameterError(f"quality: give one of {', '.join(QUALITIES)}.")
    if format not in FORMATS:
        raise ParameterError(f"format: give one of {', '.join(FORMATS)}.")
    asked = Asked(part, _size(size, part.size), bool(turn[1]), float(turn[2]) % _FULL_TURN, quality, format)
    if max(asked.size) > MAX_SIDE or asked.area > MAX_AREA:
        raise ParameterError(f"size: at most {MAX_SIDE} pixels on a side and {MAX_AREA} in all.")
    return asked


def _region(text: str, whole: Size) -> Region:
    if text == "full":
        return Region(0, 0, *whole)
    if text == "square":
        side = min(whole)
        return Region((whole.width - side) // 2, (whole.height - side) // 2, side, side)
    if match := re.fullmatch(",".join([_WHOLE] * 4), text):
        left, top, width, height = map(int, match.groups())
    elif match := re.fullmatch("pct:" + ",".join([_DECIMAL] * 4), text):
        shares = zip(match.groups(), [*whole, *whole], strict=True)
        left, top, width, height = (round(float(share) * side / 100) for share, side in shares)
    else:
        raise ParameterError("region: give full, square, x,y,w,h or pct:x,y,w,h.")
    region = Region(left, top, min(width, whole.width - left), min(height, whole.height - top))
    if min(region.size) < 1:
        raise ParameterError("region: it is empty, or lies outside the image.")
    return region


def _size(text: str, region: Size) -> Size:
    may_grow, text = text.startswith("^"), text.removeprefix("^")
    if text == "max":
        size = largest(region)  # even after ^, as the IIIF validator expects
    elif match := re.fullmatch(f"pct:{_DECIMAL}", text):
        size = _by(region, float(match[1]) / 100)
    elif match := re.fullmatch(f"{_WHOLE},", text):
        size = _by(region, int(match[1]) / region.width)
    elif match := re.fullmatch(f",{_WHOLE}", text):
        size = _by(region, int(match[1]) / region.height)
    elif match := re.fullmatch(f"{_WHOLE},{_WHOLE}", text):
        size = Size(int(match[1]), int(match[2]))
    elif match := re.fullmatch(f"!{_WHOLE},{_WHOLE}", text):
        fitted = _by(region, min(int(match[1]) / region.width, int(match[2]) / region.height))
        size = min(fitted, largest(region, may_grow=True))
    else:
        raise ParameterError("size: give max, w, or ,h or w,h or !w,h or pct:n, after ^ to enlarge.")
    if min(size) < 1:
        raise ParameterError("size: it is less than a pixel.")
    if not may_grow and (size.width > region.width or size.height > region.height):
        raise ParameterError("size: it is larger than the region. Put ^ before it to enlarge.")
    return size


def _by(region: Size, factor: float) -> Size:
    return region.scaled(factor) if max(region) * factor >= 0.5 else Size(0, 0)


def largest(region: Size, may_grow: bool = False) -> Size:
    factor = min(MAX_SIDE / max(region), sqrt(MAX_AREA / region.area))
    if factor >= 1 and not may_grow:
        return region
    return Size(*(max(1, floor(side * factor + 1e-9)) for side in region))
