"""Scans for tests, written and read by Pillow, which the archive does not use."""

import io

from django.core.files.base import ContentFile
from PIL import Image

from archive.models import Scan

RED, GREEN, BLUE, WHITE = (220, 30, 30), (30, 160, 60), (30, 50, 200), (255, 255, 255)
QUARTERS = [RED, GREEN, BLUE, WHITE]  # in reading order


def quartered(width=80, height=60):
    image = Image.new("RGB", (2, 2))
    image.putdata(QUARTERS)
    return image.resize((width, height), Image.Resampling.NEAREST)


def encoded(image, format="PNG", **options):
    image.save(stream := io.BytesIO(), format, **options)
    return stream.getvalue()


def plain(width):
    """A file known by its width."""
    return encoded(Image.new("RGB", (width, 10)))


def add_scan(record, name="page.png", content=None, caption=""):
    scan = Scan(record=record, caption=caption)
    scan.file.save(name, ContentFile(content or encoded(quartered())))
    return scan


def widths(record):
    return [Image.open(scan.file.path).width for scan in record.scans.all()]


def quarters_of(image):
    """The known colour nearest to the middle of each quarter."""
    image = image.convert("RGB")
    seen = [image.getpixel((image.width * x // 4, image.height * y // 4)) for y in (1, 3) for x in (1, 3)]
    return [min(QUARTERS, key=lambda known: distance(known, colour)) for colour in seen]


def distance(one, other):
    return max(abs(a - b) for a, b in zip(one, other, strict=True))
