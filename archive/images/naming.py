"""What a file's name says: whose image it is, and which page."""

import re
from collections.abc import Sequence
from itertools import takewhile
from pathlib import PurePath

from calendars.names.folding import fold

Tokens = tuple[str, ...]

_TOKEN = re.compile(r"[0-9]+|[^\W0-9_]+")
_POINT = re.compile(r"(?<=[0-9])\.(?=[1-9])")


def _words(listed: str) -> frozenset[str]:
    return frozenset(fold(listed).split())


_RECTO, _VERSO = _words("r recto front obverse رو ر وجه"), _words("v verso back reverse پشت پ ظهر ظ")
_FIRST_SIDE, _SECOND_SIDE = _RECTO | _words("a الف أ"), _VERSO | _words("b ب")
_COUNTED = _words("f ff fol folio leaf p pg page img image scan برگ ورق صفحه ص")
_COVER = _words("cover binding board جلد")
_OTHER_VIEWS = _words("spine edge flyleaf inside outside inner outer detail seal envelope left right")
# A page's label: n is a number, s a side, a the side a or b, c a word like "fol." and w one like "cover".
_LABEL = re.compile(r"(c?n|c?n?[sw]+n?|c?nab?|ncn[sa]?)?")


def tokens(text: str) -> Tokens:
    """Its words and numbers, whatever their case, digits, leading zeros and punctuation."""
    return tuple(one.lstrip("0") or "0" for one in _TOKEN.findall(fold(text)))


def splits(stem: str) -> list[tuple[Tokens, Tokens]]:
    """Each way to part a name into a shelfmark and a page's label. "12.4" is never page 4 of 12."""
    words, text = tokens(stem), fold(stem)
    inside_a_number = {len(tokens(text[: point.start()])) for point in _POINT.finditer(text)}
    cuts = (cut for cut in range(1, len(words) + 1) if cut not in inside_a_number)
    return [(words[:cut], words[cut:]) for cut in cuts if is_label(words[cut:])]


def is_label(words: Tokens) -> bool:
    """Whether these only name a page, as "003", "f. 12v" and "front cover" do."""
    return bool(_LABEL.fullmatch("".join(map(_kind, words))))


def _kind(token: str) -> str:
    if token.isdecimal():
        return "n"
    kinds = {"s": _RECTO | _VERSO, "a": _FIRST_SIDE | _SECOND_SIDE, "c": _COUNTED, "w": _COVER | _OTHER_VIEWS}
    return next((kind for kind, words in kinds.items() if token in words), "?")


def page_order(words: Tokens) -> list[tuple[int, int, str]]:
    """2 before 10, recto before verso, and the front and back covers at the two ends."""
    is_cover = bool(_COVER.intersection(words))
    order = []
    for token in words:
        if token.isdecimal():
            order.append((3, len(token), token))
        elif token in _FIRST_SIDE:
            order.append((1, 0, ""))
        elif token in _SECOND_SIDE:
            order.append((5 if is_cover else 2, 0, ""))
        elif token not in _COUNTED | _COVER:
            order.append((4, 0, token))
    return order


def caption_of(words: Tokens) -> str:
    """A leaf's number and side, or the name of a view. A running number only repeats the order."""
    kinds = "".join(map(_kind, words))
    if not is_label(words) or not set(kinds) & set("saw"):
        return ""
    if kinds[-2:] in ("ns", "na"):
        number, side = words[-2:]
        return f"{number}{side}" if len(side) == 1 else f"{number} {side}"
    return " ".join({"r": "recto", "v": "verso"}.get(word, word) for word in words)


def labels_of(file_names: Sequence[str]) -> list[Tokens]:
    """Of files chosen together: each name without the beginning that they all share."""
    names = [tokens(PurePath(name).stem) for name in file_names]
    if all(map(is_label, names)):
        return names
    shared = len(list(takewhile(lambda column: len(set(column)) == 1, zip(*names, strict=False))))
    return [name[shared:] for name in names]
