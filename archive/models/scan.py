import re
import secrets
from pathlib import PurePath

from django.core.exceptions import ValidationError
from django.core.files import File
from django.db import models
from django.db.models.fields.files import FieldFile
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

MAX_SCAN_MEGABYTES = 100
MAX_UPLOAD_MEGABYTES = 2 * MAX_SCAN_MEGABYTES  # in one request
# By file ending: the media type, and how such a file begins. Nothing here can carry a page's script.
SCAN_TYPES = {
    ".jpg": ("image/jpeg", rb"\xff\xd8\xff"),
    ".jpeg": ("image/jpeg", rb"\xff\xd8\xff"),
    ".png": ("image/png", rb"\x89PNG\r\n\x1a\n"),
    ".gif": ("image/gif", rb"GIF8[79]a"),
    ".webp": ("image/webp", rb"(?s)RIFF....WEBP"),
    ".tif": ("image/tiff", rb"II[*+]\x00|MM\x00[*+]"),
    ".tiff": ("image/tiff", rb"II[*+]\x00|MM\x00[*+]"),
    ".pdf": ("application/pdf", rb"%PDF-"),
}


def validate_scan(file: FieldFile) -> None:
    if getattr(file, "_committed", False):  # checked when it was uploaded
        return
    if file.size > MAX_SCAN_MEGABYTES * 2**20:
        raise ValidationError(_("A scan can be at most %(limit)d MB."), params={"limit": MAX_SCAN_MEGABYTES})
    checked_type(file)


def checked_type(file: "File[bytes]") -> str:
    """The media type that its name and its first bytes agree on."""
    known = SCAN_TYPES.get(PurePath(file.name or "").suffix.lower())
    head = file.read(16)
    file.seek(0)
    if not (known and re.match(known[1], head)):
        raise ValidationError(
            _("A scan must be a JPEG, PNG, GIF, WebP, TIFF or PDF file, named as what it is.")
        )
    return known[0]


def scan_path(scan: "Scan", filename: str) -> str:
    """A name that says nothing and cannot collide."""
    token = secrets.token_hex(16)
    return f"scans/{token[:2]}/{token}{PurePath(filename).suffix.lower()[:8]}"


class Scan(models.Model):
    """An image or PDF of a record. The file outlives the row, so that a revert can bring it back."""

    record = models.ForeignKey("Record", models.CASCADE, "scans", verbose_name=_("record"))
    file = models.FileField(_("file"), upload_to=scan_path, validators=[validate_scan], db_index=True)
    caption = models.CharField(_("caption"), max_length=255, blank=True)

    class Meta:
        default_permissions = ()  # whoever may change the record may change its scans
        ordering = ["pk"]
        verbose_name = _("scan")
        verbose_name_plural = _("scans")

    def __str__(self) -> str:
        return self.caption or PurePath(self.file.name or "").name

    def get_absolute_url(self) -> str:
        return reverse("scan", args=[self.file.name])

    @property
    def media_type(self) -> str:
        known = SCAN_TYPES.get(PurePath(self.file.name or "").suffix)
        return known[0] if known else "application/octet-stream"

    @property
    def shows_in_page(self) -> bool:
        """Whether a browser can show the file itself."""
        return self.media_type.startswith("image/") and self.media_type != "image/tiff"

    @property
    def format_name(self) -> str:
        """Such as "PDF"."""
        return self.media_type.partition("/")[2].upper()
