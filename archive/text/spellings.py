"""The ways in which one Persian or Arabic name is spelt: Ghazali and Ghazzali, شاهنامه and شاه نامه."""

import re

_SHORTEST = 4  # letters; shorter words resemble too many others
# In turn, on a folded word. Persian and Arabic transliterations differ most in their short vowels.
_STEPS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"(?<=[^aeiou])(?:[aei]h|e)$", "a"),  # Shahnama, Shahnamah, Shahnameh, Shahname
        (r"[ae][iy](?![aeiouy])", "ai"),  # Husayn, Hossein
        (r"[ao]w|au", "av"),  # Firdawsi, Ferdowsi, Firdausi
        (r"ee|[ey]", "i"),
        (r"o[ou]?", "u"),
        (r"dj", "j"),
        (r"gh", "q"),  # Qazvini, Ghazvini
        (r"w", "v"),
        (r"([a-z]h)\1", r"\1"),  # Menashshe
        (r"(.)\1+", r"\1"),  # Ghazzali, Saadi
    )
]
# Parts of compounds that are written apart as often as not, in their folded spellings.
_FIRST_PARTS = frozenset(("عبد", "ابو", "ابی", "ابن", "می", "نمی", "بی", "هم", "شاه", "غلام", "علی"))
_LAST_PARTS = frozenset(
    [
        *("نامه", "خانه", "ها", "های", "الدین", "الله", "الدوله", "السلطنه", "الملک", "زاده", "اباد"),
        *("قلی", "خان", "پور", "نژاد", "گاه", "ستان"),
        *("nama", "namah", "nameh", "name", "namih", "khana", "khanah", "khaneh", "allah"),
        *("zada", "zadah", "zadeh", "abad", "quli"),
    ]
)
COMPOUNDING = _FIRST_PARTS | _LAST_PARTS


def outline(word: str) -> str:
    """What a folded word in Latin letters shares with its other spellings. Any other word is its own."""
    if len(word) < _SHORTEST or not (word.isascii() and word.isalpha()):
        return word
    reduced = word
    for pattern, replacement in _STEPS:
        reduced = pattern.sub(replacement, reduced)
    return reduced if len(reduced) >= _SHORTEST else word


def are_compound(first: str, second: str) -> bool:
    return (first in _FIRST_PARTS or second in _LAST_PARTS) and first.isalpha() and second.isalpha()
