"""Sum a chronogram. Nearly any word gives a possible year, so the parser never does this unasked."""

import unicodedata
from typing import NamedTuple

from calendars.core.errors import refusal
from calendars.names.folding import fold

_ORDER = fold("ابجدهوزحطیکلمنسعفصقرشتثخذضظغ")  # the eastern one
_NUMBERS = (*range(1, 10), *range(10, 100, 10), *range(100, 1001, 100))
# Letters that Arabic lacks count as those on which they are built.
_BUILT_ON = str.maketrans("پچژگٹڈڑں", "بجزکتدرن")
_VALUES = dict(zip(_ORDER, _NUMBERS, strict=True))


class Word(NamedTuple):
    text: str
    values: list[int]  # of its letters, in order


def words_of(chronogram: str) -> list[Word]:
    """Vowel marks, punctuation and the free-standing hamza count nothing."""
    words = [Word(text, _values(text)) for text in chronogram.split()]
    if not any(word.values for word in words):
        raise refusal("no-chronogram")
    return [word for word in words if word.values]


def _values(word: str) -> list[int]:
    letters = [one for one in fold(word).translate(_BUILT_ON) if unicodedata.category(one)[0] in "LN"]
    for letter in letters:
        if letter not in _VALUES:
            raise refusal("not-abjad", letter=letter)
    return [_VALUES[letter] for letter in letters]
