"""Which way a record's pages turn."""

import re
import unicodedata

from archive.models import Record
from archive.text import languages
from calendars.names.folding import fold

OVERRIDE = "viewingDirection"  # an extra field, named and filled as in IIIF
RIGHT_TO_LEFT, LEFT_TO_RIGHT = "right-to-left", "left-to-right"
# Words in the names of languages whose books are written from the right. "Judaeo-Greek" is in Hebrew letters.
_NAMES = (
    "arabic, persian, farsi, dari, ottoman, chagatai, chaghatay, urdu, pashto, pushto, kurdish, sindhi, "
    "kashmiri, balochi, baluchi, uighur, uyghur, hebrew, aramaic, syriac, mandaic, samaritan, yiddish, "
    "ladino, judaeo, judeo, pahlavi, pehlevi, avestan, sogdian, garshuni, karshuni, arab, hebr, syrc"
)
_FROM_THE_RIGHT = frozenset(_NAMES.split(", "))
_EITHER_WAY = frozenset(("turkish", "azerbaijani", "malay", "panjabi", "punjabi", "undetermined", "unknown"))
_SAMPLE = 2000  # characters


def direction_of(record: Record) -> str:
    """A part that says nothing of its language turns as what it is part of."""
    asked: Record | None = record
    while asked:
        if direction := _stated(asked) or _of_language(asked.language) or _of_script(asked.transcription):
            return direction
        asked = asked.parent
    return _of_script(record.title) or LEFT_TO_RIGHT


def _stated(record: Record) -> str:
    value = record.extra.get(OVERRIDE)
    return value if value in (RIGHT_TO_LEFT, LEFT_TO_RIGHT) else ""


def _of_language(listed: str) -> str:
    """The first language listed decides."""
    first = next(iter(languages.listed(listed)), "")
    if _of_script(first) == RIGHT_TO_LEFT:  # as in فارسی
        return RIGHT_TO_LEFT
    code = first.lower().partition("-")[0]
    words = set(re.findall(r"\w+", fold(f"{first} {languages.name_of(code)}")))
    if words & _FROM_THE_RIGHT:
        return RIGHT_TO_LEFT
    return LEFT_TO_RIGHT if words and not words & _EITHER_WAY else ""


def _of_script(text: str) -> str:
    kinds = [unicodedata.bidirectional(character) for character in text[:_SAMPLE]]
    right, left = kinds.count("R") + kinds.count("AL"), kinds.count("L")
    if not right + left:
        return ""
    return RIGHT_TO_LEFT if right > left else LEFT_TO_RIGHT
