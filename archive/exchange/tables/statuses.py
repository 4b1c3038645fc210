"""Cells that say yes or no, and whether a record may be shown."""

from archive.exchange.base import column_key

_YES = (
    "true, yes, y, 1, published, public, publish, بله, بلی, آری, عمومی, منتشرشده, نعم, منشور, evet, yayında"
)
_NO = "false, no, n, 0, draft, private, unpublished, خیر, نه, پیش‌نویس, خصوصی, لا, مسودة, hayır, taslak"
_WITHHELD = "restricted, closed, confidential, embargo, embargoed, hidden, internal, محرمانه, سري, gizli"
_STATUSES = {column_key(word): words is _YES for words in (_YES, _NO) for word in words.split(",")}
_WITHHELD_KEYS = {column_key(word) for word in _WITHHELD.split(",")}


def status_of(text: str) -> bool | None:
    """None for anything but a plain yes or no."""
    return _STATUSES.get(column_key(text))


def speaks_of_publishing(text: str) -> bool:
    return status_of(text) is not None or any(column_key(word) in _WITHHELD_KEYS for word in text.split())
