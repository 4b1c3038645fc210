"""Find a calendar by its id or an alias, and list the calendars for a menu."""

import difflib
import re
from dataclasses import dataclass
from functools import lru_cache

from calendars.folding import fold
from calendars.messages import refusal
from calendars.names import LANGUAGES, names_in
from calendars.systems import christian, hebrew, hijri, solar_hijri
from calendars.systems.base import Calendar

COMMON = ("hijri", "solar-hijri", "christian", "gregorian", "julian", "hebrew", "seleucid-hebrew")
REGIONS = tuple(christian.LAST_JULIAN_DAY)

_CALENDARS: dict[str, Calendar] = {
    calendar.id: calendar
    for module in (hijri, solar_hijri, christian, hebrew)
    for calendar in module.CALENDARS
}
_ALIASES = {"anno-mundi": "hebrew"}


@dataclass(frozen=True)
class Locality:
    """Where a date was written, as far as that bears on reading it."""

    region: str = ""  # one of REGIONS
    latitude: float | None = None
    longitude: float | None = None


def _key(name: str) -> str:
    return re.sub(r"[\s_-]+", "-", fold(name).strip().lstrip("#"))


@lru_cache(maxsize=1)
def _spellings() -> dict[str, str]:
    named = {_key(c.name(language)): c.id for c in _CALENDARS.values() for language in LANGUAGES}
    return {**named, **_ALIASES, **{id: id for id in _CALENDARS}}


def get(name: str) -> Calendar:
    """The calendar with this id, alias or name, in any case."""
    if not isinstance(name, str):
        raise refusal("unknown-calendar", name=name)
    return _CALENDARS.get(name) or _look_up(name[:200])


def get_many(names: str) -> list[Calendar]:
    """The calendars in a comma-separated list, each once. A comma before a number is part of "lat,lon"."""
    return list(dict.fromkeys(get(name) for name in split_names(names)))


def split_names(names: str) -> list[str]:
    return [name.strip() for name in re.split(r",(?!\s*[-+]?\d)", names) if name.strip()]


def _look_up(name: str) -> Calendar:
    key = _key(name)
    if key in _spellings():
        return _CALENDARS[_spellings()[key]]
    for near in difflib.get_close_matches(key, _spellings(), n=1, cutoff=0.75):
        raise refusal("unknown-calendar-near", name=name, near=_spellings()[near])
    raise refusal("unknown-calendar", name=name)


def available() -> list[Calendar]:
    """Every calendar on offer, by family, the common choice first in each."""
    return list(_CALENDARS.values())


def menu(language: str = "en") -> list[tuple[str, list[tuple[str, str]]]]:
    """The calendars as grouped choices: [(heading, [(id, name), …]), …]."""
    groups: dict[str, list[tuple[str, str]]] = {}
    for calendar in available():
        groups.setdefault(calendar.family, []).append((calendar.id, calendar.name(language)))
    return [(names_in(language).families[family], choices) for family, choices in groups.items()]
