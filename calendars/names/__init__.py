"""What months, weekdays, eras and calendars are called, one table per language.

These are the spellings Tarikh writes. The parser reads them all, besides its own vocabulary.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from calendars.names import arabic, english, persian
from calendars.names.table import Names

_TABLES = {"en": english.NAMES, "fa": persian.NAMES, "ar": arabic.NAMES}
LANGUAGES: dict[str, Names] = {tag: names.completed_by(english.NAMES) for tag, names in _TABLES.items()}


def names_in(language: str) -> Names:
    """The table for a language tag such as "fa" or "fa-IR"; English where there is none."""
    return LANGUAGES.get(language) or LANGUAGES.get(language[:2].lower(), english.NAMES)


@dataclass(frozen=True)
class Label:
    """A value that is put into words only once the reader's language is known."""

    text: Callable[[str], str]


@cache
def weekday_label(weekday: int) -> Label:
    return Label(lambda language: names_in(language).weekdays[weekday])
