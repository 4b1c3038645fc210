"""Cells that say yes or no, and whether a record may be shown."""

from collections.abc import Sequence
from functools import lru_cache

from archive.exchange import columns
from archive.exchange.base import column_key


def _keys(words: str) -> frozenset[str]:
    return frozenset(map(column_key, words.split(",")))


# In cells. The first two answer the question that their column asks; the others need no question.
_YES = _keys("true, yes, y, 1, بله, بلی, آری, نعم, evet")
_NO = _keys("false, no, n, 0, خیر, نه, لا, hayır")
_PUBLIC = _keys("published, public, publish, عمومی, منتشرشده, منشور, yayında")
_DRAFT = _keys("draft, private, unpublished, پیش‌نویس, خصوصی, مسودة, taslak")
_ANSWERS = _YES | _NO
_STATUSES = dict.fromkeys(_YES | _PUBLIC, True) | dict.fromkeys(_NO | _DRAFT, False)
_WITHHELD = "restricted, closed, confidential, embargo, embargoed, hidden, internal, محرمانه, سري, gizli"
_UNRESTRICTED = _keys(
    "open, open access, unrestricted, not restricted, no restrictions, none, آزاد, مفتوح, açık"
)

# In the names of columns.
_OPENING = (
    "published, publish, publishable, public, publication, visible, visibility, "
    "منتشرشده, انتشار, منشور, عمومی, yayında"
)
_CLOSED = (
    f"{_WITHHELD}, hide, private, draft, unpublished, nonpublic, suppress, suppressed, withheld, withhold, "
    "sensitive, secret, خصوصی, محدود, مخفی, مقید, محجوب, kapalı, kısıtlı"
)
_CLOSING = f"{_CLOSED}, restriction, محدودیت"
_NEGATING = "not, non, no, never, غیر, عدم"
_OF_STATUS = "status, access, وضعیت, دسترسی, حالة, durum"
_FILLING = "is, be, do, to, the, for, from, on, record, item, flag, web, website, site, online, opac, only"


def status_of(text: str) -> bool | None:
    """A cell under "published". None for anything but a plain yes or no."""
    return _STATUSES.get(column_key(text))


def is_answer(text: str) -> bool:
    return column_key(text) in _ANSWERS


@lru_cache(maxsize=1024)
def yes_publishes(column: str) -> bool | None:
    """Which way a column points: "Public?" one way, "Closed?" the other, and "Access" neither."""
    opens, closes = columns.has(column, f"{_OPENING}, open"), columns.has(column, _CLOSING)
    if opens == closes:
        return False if closes and columns.has(column, "from, to") else None  # "hidden from public"
    return opens != columns.has(column, _NEGATING)


def holds_status(column: str, cells: Sequence[str]) -> bool:
    """Whether a column says which records may be shown, by its name and its cells that are not empty."""
    says_no_more = _is_only_of_status(column)
    if says_no_more and columns.has(column, _CLOSED) and all(len(cell.split()) < 3 for cell in cells):
        return True  # though only a later row has a mark in it
    if columns.has(column, f"{_OF_STATUS}, published") or (
        says_no_more and columns.has(column, f"{_OPENING}, {_CLOSING}")
    ):
        return any(status_of(cell) is not None or columns.has(cell, _WITHHELD) for cell in cells)
    return columns.has(column, _CLOSED) and bool(cells) and all(map(is_answer, cells))


def guarding(column: str, cells: Sequence[str]) -> str:
    """The field of a column that keeps something from visitors: "embargo", "published" or "private_notes"."""
    are_answers = bool(cells) and all(map(is_answer, cells))
    if columns.has(column, "embargo, embargoed") and not (
        are_answers or columns.has(column, "start, note, reason")
    ):
        return "embargo"
    is_closing = columns.has(column, _CLOSING) and holds_status(column, cells)
    if is_closing and (are_answers or _is_only_of_status(column)):
        return "published"
    return "private_notes" if columns.is_private(column) else ""


def _is_only_of_status(column: str) -> bool:
    vocabulary = f"{_OPENING}, {_CLOSING}, {_NEGATING}, {_OF_STATUS}, {_FILLING}"
    words = columns.words_of(column)  # with "statu" for "status"
    return all(columns.has(word, vocabulary) or f"{word}s" in words for word in words)


def verdict(column: str, cell: str, is_named: bool = False) -> str:
    """What a cell does to its record: "publish", "withhold", "leave", or, in doubt, "unclear" or "unknown".

    `is_named` says that the user has named this column as the one of what is published.
    """
    key, direction = column_key(cell), yes_publishes(column)
    if key in _ANSWERS:
        if direction is None and not is_named:
            return "unclear"
        if direction is False:
            return "withhold" if key in _YES else "leave"
        return "publish" if key in _YES else "withhold"
    if key in _PUBLIC:
        return "publish"
    if key in _DRAFT:
        return "withhold"
    return "leave" if key in _UNRESTRICTED else "unknown"
