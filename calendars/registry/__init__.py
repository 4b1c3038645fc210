"""Find a calendar by its id or an alias, and list the calendars for a menu."""

import difflib
import re
from dataclasses import dataclass
from functools import lru_cache

from calendars.core.errors import refusal
from calendars.names import LANGUAGES, names_in
from calendars.names.folding import fold
from calendars.registry.aliases import ALIASES
from calendars.systems import (
    attested,
    christian,
    crescent,
    hebrew,
    hijri,
    julian_eras,
    solar_hijri,
    wandering,
)
from calendars.systems.base import Calendar
from calendars.systems.western import Western
from calendars.systems.year_styles import STYLES, YearStyle

COMMON = ("hijri", "solar-hijri", "christian", "gregorian", "julian", "hebrew", "rumi")
FAMILIES = ("hijri", "solar-hijri", "christian", "hebrew", "other")
REGIONS = tuple(christian.LAST_JULIAN_DAY)
JALALI = "jalali"
TABLE_NAME = re.compile(r"\w[\w-]{0,49}")

_MODULES = (hijri, crescent, solar_hijri, christian, hebrew, julian_eras, wandering)
_LISTED = (
    *(calendar for module in _MODULES for calendar in module.CALENDARS),
    *(YearStyle(christian.CHRISTIAN, style) for style in STYLES),
    YearStyle(christian.REGIONAL["gb"], "florence"),
)
_CALENDARS = {one.id: one for one in sorted(_LISTED, key=lambda one: FAMILIES.index(one.family))}


@dataclass(frozen=True)
class Locality:
    """Where a date was written, as far as that bears on reading it."""

    region: str = ""  # one of REGIONS
    latitude: float | None = None
    longitude: float | None = None


def get(name: str) -> Calendar:
    """The calendar with this id, alias or name, in any case."""
    if not isinstance(name, str):
        raise refusal("unknown-calendar", name=repr(name))
    return _CALENDARS.get(name) or _look_up(name[:200])


def as_hint(name: str) -> str:
    """The id to hand to the parser. "Jalali" stays, since the year decides which calendar it means."""
    return JALALI if isinstance(name, str) and name.strip().lower() in (JALALI, "جلالی") else get(name).id


def get_many(names: str) -> list[Calendar]:
    """The calendars in a comma-separated list, each once."""
    return list({calendar.id: calendar for calendar in map(get, split_names(names))}.values())


def split_names(names: str) -> list[str]:
    """A comma before a number is part of "lat,lon"."""
    return [name.strip() for name in re.split(r",(?!\s*[-+]?\d)", names) if name.strip()]


def available(tables: bool = False) -> list[Calendar]:
    """The calendars by family, the common choice first in each; with `tables`, the attested ones too."""
    recorded = [get(f"hijri-attested@{name}") for name in attested.table_names()] if tables else []
    return sorted([*_CALENDARS.values(), *recorded], key=lambda one: FAMILIES.index(one.family))


def menu(language: str = "en") -> list[tuple[str, list[tuple[str, str]]]]:
    """Grouped choices, [(heading, [(id, name), …]), …]: the common calendars, then each family whole."""
    groups = {"common": [get(id) for id in COMMON]}
    for calendar in available(tables=True):
        groups.setdefault(calendar.family, []).append(calendar)
    headings = names_in(language).families
    return [(headings[key], [(one.id, one.name(language)) for one in group]) for key, group in groups.items()]


def _key(name: str) -> str:
    """TEI points to a calendar as "#Hijri-qamari" or "#cal_islamic"."""
    key = re.sub(r"[\s_.-]+", "-", fold(name).strip().lstrip("#")).strip("-")
    return key.removeprefix("cal-").removesuffix("-calendar")


@lru_cache(maxsize=1)
def _spellings() -> dict[str, str]:
    named = {_key(one.name(language)): one.id for one in _CALENDARS.values() for language in LANGUAGES}
    aliases = {_key(alias): id for id, names in ALIASES.items() for alias in names.split(",")}
    return {**named, **aliases, **{id: id for id in _CALENDARS}}


@lru_cache(maxsize=256)
def _look_up(name: str) -> Calendar:
    head, at, argument = name.partition("@")
    key, argument = _key(head), argument.strip().lower()
    id = _spellings().get(key, key)
    base, _, style = id.partition("-")
    if not at and key in _spellings():
        return _CALENDARS[id]
    if id == "hijri-crescent" and argument:
        cities = {_key(name): city for names in LANGUAGES.values() for city, name in names.cities.items()}
        place = cities.get(_key(argument)) or fold(argument).replace("،", ",").replace("٫", ".")
        return _CALENDARS.get(f"{id}@{place}") or crescent.Crescent(place)
    if id == "hijri-attested":
        if not TABLE_NAME.fullmatch(argument):
            raise refusal("no-table")
        return attested.Attested(argument)
    if base == "christian" and at and style in ("", *STYLES):
        if argument not in REGIONS:
            raise refusal("unknown-region", region=argument, regions=", ".join(REGIONS))
        return YearStyle(christian.REGIONAL[argument], style) if style else christian.REGIONAL[argument]
    if style in STYLES and not at and isinstance(western := _CALENDARS.get(base), Western):
        return YearStyle(western, style)
    for near in difflib.get_close_matches(key, _spellings(), n=1, cutoff=0.75):
        raise refusal("unknown-calendar-near", name=name, near=_spellings()[near])
    raise refusal("unknown-calendar", name=name)
