"""Look words up in the vocabulary: exactly, then through the usual differences of spelling."""

import difflib
import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Any

from calendars.folding import fold
from calendars.names import LANGUAGES
from calendars.parsing.tokens import Era, Kind, Month
from calendars.parsing.vocabulary import TABLES
from calendars.parsing.vocabulary.entries import Entry

Meanings = dict[Kind, Any]

# One letter in Turkish and in German scholarship, two in English.
_DIGRAPHS = str.maketrans(
    {
        **dict.fromkeys("şŞšŠșȘ", "sh"),
        **dict.fromkeys("ǧǦ", "j"),
        **dict.fromkeys("ḫḪ", "kh"),
        **dict.fromkeys("ḏḎ", "dh"),
        **dict.fromkeys("ṯṮ", "th"),
        "\u200c": " ",  # the non-joiner parts words
    }
)
# Sounds that transliterations write in several ways, and Arabic letters that differ only in their dots.
_ALIKE = {
    **{"dj": "j", "dh": "d", "z": "d", "th": "s", "sh": "s", "ch": "s", "kh": "h", "ph": "f"},
    **{"ou": "u", "o": "u", "e": "i", "y": "i", "w": "v", "q": "k", "gh": "k", "ا": ""},
    **{"ش": "س", "ذ": "د", "ز": "ر", "ض": "ص", "ظ": "ط", "غ": "ع", "ق": "ف", "ج": "ح", "خ": "ح"},
}
_ALIKE_PATTERN = re.compile("|".join(sorted(_ALIKE, key=len, reverse=True)))
_DOUBLED = re.compile(r"(.)\1+")
_WORDS = re.compile(r"[^\W_]+")
MIN_LOOSE_LENGTH = 4  # shorter words resemble too many others

PREFIXES = tuple(fold(prefix) for table in TABLES for prefix in getattr(table, "PREFIXES", ()))
SUFFIXES = tuple(fold(suffix) for table in TABLES for suffix in getattr(table, "SUFFIXES", ()))


def simplify(text: str) -> str:
    return fold(text if text.isascii() else text.translate(_DIGRAPHS))


def spelt(word: str) -> str:
    """A word as part of a key. The numeral gets a sign of its own, or "Rab II" would be "Rabi I"."""
    return "2" if word == "ii" else word


def skeleton(word: str) -> str:
    """What is left of a simplified word when the likely differences of spelling are taken out."""
    if word in ("i", "ii"):
        return str(len(word))
    return _DOUBLED.sub(r"\1", _ALIKE_PATTERN.sub(lambda match: _ALIKE[match[0]], word.removesuffix("h")))


class Index:
    """Spellings with their spaces taken out, so that "Rabi al-awwal" and "Rabialawwal" are one."""

    def __init__(self, entries: Iterable[Entry], reduce: Callable[[str], str] = spelt) -> None:
        self.reduce = reduce
        self.meanings: dict[str, Meanings] = {}
        self.spellings: dict[str, str] = {}
        self.most_words: dict[str, int] = {}
        for spelling, kind, value in entries:
            words = _WORDS.findall(simplify(spelling))
            key = "".join(map(reduce, words))
            self.most_words[key] = max(len(words), self.most_words.get(key, 0))
            self.spellings.setdefault(key, " ".join(spelling.split()))
            meanings = self.meanings.setdefault(key, {})
            if kind is Kind.MONTH:
                value = _merge_months(meanings.get(kind, ()), value)
            if kind is Kind.MONTH or kind not in meanings:
                meanings[kind] = value
        for key, meanings in self.meanings.items():
            if len(meanings) > 1:
                self.meanings[key] = dict(sorted(meanings.items(), key=lambda item: item[0].value))
        self.beginnings = {key[:length] for key in self.meanings for length in range(1, len(key))}

    def key(self, spelling: str) -> str:
        return "".join(map(self.reduce, _WORDS.findall(simplify(spelling))))


def _merge_months(known: tuple[Month, ...], new: tuple[Month, ...]) -> tuple[Month, ...]:
    months = dict.fromkeys((*known, *new))
    return tuple(month for month in months if month.usual or month._replace(usual=True) not in months)


def _entries() -> Iterator[Entry]:
    """The vocabulary, and every name that Tarikh itself writes."""
    for table in TABLES:
        yield from table.ENTRIES
    for language, names in LANGUAGES.items():
        for month_names, months in names.months.items():
            # Arabic and Persian lend their Syriac month names to the Hebrew months, not the other way.
            usual = language == "en" or month_names != "hebrew"
            for number, name in months.items():
                yield Entry(name, Kind.MONTH, (Month(month_names, number, usual),))
        yield from (Entry(name, Kind.WEEKDAY, number) for number, name in enumerate(names.weekdays))
        yield from (Entry(mark, Kind.ERA, Era((era,))) for era, mark in names.eras.items())


@cache
def exact() -> Index:
    return Index(_entries())


@cache
def loose() -> Index:
    """Months and weekdays by skeleton, but for those skeletons that two different names share."""
    entries = [
        entry
        for entry in _entries()
        if entry.kind in (Kind.MONTH, Kind.WEEKDAY) and len(entry.spelling.strip()) >= MIN_LOOSE_LENGTH
    ]
    index = Index(entries, skeleton)
    for key, meanings in list(index.meanings.items()):
        model = exact().meanings[exact().key(index.spellings[key])]
        if len(meanings) > 1 or any(_sense(value) - _sense(model[kind]) for kind, value in meanings.items()):
            del index.meanings[key]
    return index


def _sense(value: Any) -> set[Any]:
    return {month[:2] for month in value if month.usual} if isinstance(value, tuple) else {value}


@cache
def _suggestible() -> dict[str, str]:
    """One word for each thing worth suggesting: compounds are found by their stems."""
    kinds = {Kind.MONTH, Kind.WEEKDAY, Kind.ERA, Kind.FEAST, Kind.UNIT, Kind.PART, Kind.SEASON}
    index = exact()
    written = {
        name for names in LANGUAGES.values() for table in names.months.values() for name in table.values()
    }
    return {
        key: spelling
        for key, spelling in index.spellings.items()
        if len(key) > 2
        and kinds & index.meanings[key].keys()
        and (" " not in spelling or spelling in written)
    }


def nearest(word: str) -> str | None:
    """The known spelling most like an unknown word."""
    for key in difflib.get_close_matches(word[:40], _suggestible(), n=1, cutoff=0.7):
        return _suggestible()[key].title()
    return None
