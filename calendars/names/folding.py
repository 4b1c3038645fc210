"""Reduce text to one spelling of each letter and digit, for comparison only."""

import unicodedata

_SAME_LETTER = {
    **dict.fromkeys("يىېےۍ", "ی"),
    **dict.fromkeys("كڪڭ", "ک"),
    **dict.fromkeys("ةہھەۀ", "ه"),
    **dict.fromkeys("ٱ", "ا"),
    "ı": "i",
    "ø": "o",
    "ł": "l",
    "đ": "d",
}
# Tatweel, the free-standing hamza, and the many signs that stand for ʿayn and hamza in Latin letters.
_SILENT = "ـءʿʾʻʼʽʹ'‘’‛`´ˁˀ"


class _Folds(dict[int, str]):
    """A translation table that works out each character the first time it is met."""

    def __missing__(self, code_point: int) -> str:
        character = chr(code_point)
        parts = "" if character in _SILENT else unicodedata.normalize("NFKD", character).casefold()
        folded = "".join(_fold_part(part) for part in parts)
        if code_point < 0x10000:  # bounds the table
            self[code_point] = folded
        return folded


def _fold_part(character: str) -> str:
    category = unicodedata.category(character)
    if category == "Nd":
        return str(unicodedata.digit(character))
    if category in ("Mn", "Me", "Cf") or character in _SILENT:
        return ""
    return _SAME_LETTER.get(character, character)


_FOLDS = _Folds()


def fold(text: str) -> str:
    """Drop case, diacritics, vowel marks, joiners and direction marks; unify letter forms and digits."""
    return text.translate(_FOLDS)
