"""A language is one language, whether a catalogue gives its name or one of its ISO 639 codes."""

import re
from functools import lru_cache
from typing import Any

from calendars.names.folding import fold

_SEPARATORS = re.compile(r"[,،;؛/|]| (?:and|و|&) ")
_QUALIFIER = re.compile(r"\s*\(.*")  # as in "Ottoman Turkish (1500-1928)"
# The name in English, the name in Persian, and what else catalogues call it.
_NAMES = [
    ("Arabic", "عربی", "العربية", "عربية", "Arapça", "Arabisch", "arabe", "Standard Arabic"),
    ("Persian", "فارسی", "Farsi", "الفارسية", "پارسی", "Farsça", "Persisch", "persan", "Iranian Persian"),
    ("Ottoman Turkish", "ترکی عثمانی", "Ottoman", "Osmanlıca", "Osmanlı Türkçesi", "التركية العثمانية"),
    ("Turkish", "ترکی", "التركية", "Türkçe"),
    ("Judeo-Arabic", "عربی یهودی", "Judaeo-Arabic"),
    ("Judeo-Persian", "فارسی یهودی", "Judaeo-Persian"),
    ("Hebrew", "عبری", "العبرية", "עברית"),
    ("Syriac", "سریانی", "السريانية", "Classical Syriac"),
    ("Aramaic", "آرامی", "Official Aramaic"),
    ("Pashto", "پشتو", "Pushto"),
    ("Geez", "گعز", "Ge'ez", "Ethiopic"),
    ("Chagatai", "جغتایی", "Chaghatay"),
    ("Urdu", "اردو"),
    ("Kurdish", "کردی"),
    ("Armenian", "ارمنی"),
    ("Coptic", "قبطی"),
    ("Ladino", "لادینو"),
    ("English", "انگلیسی"),
    ("French", "فرانسوی", "فرانسه"),
    ("German", "آلمانی"),
    ("Russian", "روسی"),
    ("Latin", "لاتین"),
]
_BY_SPELLING = {fold(spelling): names[0] for names in _NAMES for spelling in names}
_IN_PERSIAN = {names[0]: names[1] for names in _NAMES}
_INVERTED = re.compile(r"Turkish, Ottoman", re.IGNORECASE)  # as libraries file it


def listed(languages: str) -> list[str]:
    names = _SEPARATORS.split(_INVERTED.sub("Ottoman Turkish", languages))
    return [name.strip() for name in names if name.strip()]


@lru_cache(maxsize=4096)
def usual_name(language: str) -> str:
    """One English name for all that a language is called. An unknown one keeps its own."""
    name = _QUALIFIER.sub("", language).strip(" .?") or language
    if fold(name) not in _BY_SPELLING:
        code = re.split("[-_]", name)[0]  # of "fa-IR" or "ar-Latn"
        known = _look_up(name) or (_look_up(code) if len(code) <= 3 else None)
        name = _QUALIFIER.sub("", known.name) if known else name
    return _BY_SPELLING.get(fold(name), name)


def label(name: str, language: str) -> str:
    """A usual name, for a reader of English or Persian."""
    return _IN_PERSIAN.get(name, name) if language == "fa" else name


def name_of(language: str) -> str:
    """The English name for a code. Anything else stays as it is."""
    known = _look_up(language) if len(language) <= 3 and language.islower() else None
    return _QUALIFIER.sub("", known.name) if known else language


@lru_cache(maxsize=512)
def _look_up(language: str) -> Any:
    from iso639 import Lang, is_language  # here, as its tables would slow every command's start

    return next((Lang(name) for name in (language.lower(), language.title()) if is_language(name)), None)
