"""Why a picture cannot be had."""

from enum import StrEnum

from django.conf import settings
from django.utils.translation import gettext as _

MAX_SIDE = 65_500  # pixels; JPEG's own limit
MAX_PAGES = 500
MAX_SECONDS = 60
WHOLE_MEGAPIXELS = 50  # for files that can only be decoded all at once, in memory


def max_megapixels() -> int:
    return settings.TARIKH_MAX_MEGAPIXELS


class Fault(StrEnum):
    MISSING = "missing"
    DAMAGED = "damaged"
    TOO_LARGE = "too large"
    TOO_LARGE_WHOLE = "too large to decode whole"
    TOO_MANY_PAGES = "too many pages"
    TOO_SLOW = "too slow"


class ImageError(Exception):
    """The file cannot be shown. Its text says why, in the reader's language."""

    def __init__(self, fault: Fault) -> None:
        super().__init__(fault)
        self.fault = fault

    def __str__(self) -> str:
        messages = {
            Fault.MISSING: _("The image's file is missing."),
            Fault.DAMAGED: _("The image is damaged, cut short, or encoded in a way that cannot be read."),
            Fault.TOO_LARGE: _(
                "The image has over %(megapixels)d megapixels, or a side over %(side)d pixels."
            ),
            Fault.TOO_LARGE_WHOLE: _(
                "A progressive JPEG, interlaced PNG, GIF or WebP can have at most %(whole)d megapixels. "
                "Save it as a TIFF or a plain JPEG."
            ),
            Fault.TOO_MANY_PAGES: _("The file has more than %(pages)d pages."),
            Fault.TOO_SLOW: _("The image took more than %(seconds)d seconds to read."),
        }
        return messages[self.fault] % {
            "megapixels": max_megapixels(),
            "side": MAX_SIDE,
            "whole": WHOLE_MEGAPIXELS,
            "pages": MAX_PAGES,
            "seconds": MAX_SECONDS,
        }


class BusyError(Exception):
    """Other images have the server's attention. The same request can succeed later."""
