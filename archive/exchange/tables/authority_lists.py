"""Tables that list people or places, and not records."""

import re

from django.utils.translation import gettext as _

from archive.exchange import columns, names
from archive.exchange.base import Row, column_key
from archive.exchange.entry import Listing, Values, distinct
from archive.exchange.tables.cells import items_of, text_of, whole_number
from archive.text.labels import answer_in, label_of
from calendars.names.folding import fold

_NAME = "name, preferred name, full name, authorized form of name, place name, person, نام, الاسم, ad"
_SHARED = {
    "name": _NAME,
    "other_names": (
        "name variants, variants, other names, alternate names, alternative names, aliases, نام‌های دیگر"
    ),
    "identifiers": "url, uri, identifiers, viaf, viaf id, wikidata, wikidata id, geonames, pleiades, same as",
    "description": "description, notes, note, biography, history, توضیحات, شرح",
}
_FIELDS = {
    "place": {
        **_SHARED,
        "coordinates": "coordinates, coords, lat lon, lat long, مختصات",
        "latitude": "latitude, lat, عرض جغرافیایی",
        "longitude": "longitude, lon, long, lng, طول جغرافیایی",
    },
    "person": {
        **_SHARED,
        "born": "born, birth, birth date, date of birth, birth year, تولد, تاریخ تولد",
        "died": "died, death, death date, date of death, death year, وفات, تاریخ وفات",
        "life": "life dates, dates of existence",
        "active": "active, floruit, manual date range, date range, auto date range",
        "calendar": "calendar, تقویم",
    },
}
_TELLING = {
    "place": "coordinates, coords, latitude, lat, مختصات, geonames, pleiades",
    "person": "gender, sex, born, birth, died, death, occupation, viaf, existence, تولد, وفات, جنسیت",
}
_OF_RECORDS = {"title", "date", "year", "shelfmark", "transcription"}
_ANGLE = re.compile(
    r"""([NSEW](?=\s*\d))?\s*([-−+])?(\d+(?:\.\d+)?)\s*(?:°\s*(?:(\d+(?:\.\d+)?)\s*[′'’]\s*)?"""
    r"""(?:(\d+(?:\.\d+)?)\s*(?:″|"|”|′′|'')\s*)?)?(?(1)|([NSEW])?)"""
)


def model_listed(header: list[str]) -> str:
    """ "person" or "place", or nothing for a table of records."""
    others = [column for column in header if not _is_called(column, _NAME)]
    usual = {found[0] for column in others if (found := columns.usual_field(column))}
    if len(others) == len(header) or usual & _OF_RECORDS:
        return ""
    return next(
        (model for model, words in _TELLING.items() if any(columns.has(one, words) for one in others)), ""
    )


def listing_of(row: Row, model: str) -> Listing:
    """A column with no field of its own becomes a line of the description."""
    cells: dict[str, list[tuple[str, str]]] = {}
    for column, value in row.values.items():
        field = next((name for name, usual in _FIELDS[model].items() if _is_called(column, usual)), "")
        if text := whole_number(text_of(value)):
            cells.setdefault(field, []).append((column, text))

    def first(field: str) -> str:
        return cells[field].pop(0)[1] if cells.get(field) else ""

    listing = Listing(row.where, model, {"name": first("name")})
    variants = [name for _column, text in cells.pop("other_names", ()) for name in _variants(text)]
    identifiers = [
        _identifier(column, item) for column, text in cells.pop("identifiers", ()) for item in items_of(text)
    ]
    listing.values |= {
        "other_names": "\n".join(distinct(variants)),
        "identifiers": "\n".join(distinct(identifiers)),
    }
    if model == "person":
        listing.values |= names.life_of(first("life"))
        listing.values |= {
            name: text for name in ("born", "died", "active", "calendar") if (text := first(name))
        }
    elif position := first("coordinates") or f"{first('latitude')} {first('longitude')}".strip():
        if found := _coordinates(position):
            listing.values |= found
        else:
            listing.warnings.append(
                _("The coordinates “%s” cannot be read, so they are kept as text.") % position
            )
            cells.setdefault("", []).append(("coordinates", position))
    lines = [text for _column, text in cells.pop("description", ())]
    lines += filter(None, (_line(column, text) for found in cells.values() for column, text in found))
    listing.values["description"] = "\n".join(lines)
    return listing


def _line(column: str, text: str) -> str:
    """A cell as a line of the description. Empty for what is private, a no, or a database's count."""
    answer = answer_in(text)
    if answer is False or columns.is_private(column) or (text.isdecimal() and columns.has(column, "count")):
        return ""
    return label_of(re.sub(r"^is[ _]", "", column)) if answer else f"{label_of(column)}: {text}"


def _is_called(column: str, usual: str) -> bool:
    return column_key(column) in map(column_key, usual.split(","))


def _variants(text: str) -> list[str]:
    """Commas part them only where nothing else does."""
    return items_of(text) if re.search(r"[;؛|\n]", text) else items_of(text, r"[,،](?![^(]*\))")


def _identifier(column: str, text: str) -> str:
    scheme = next(
        (name for name in ("viaf", "wikidata", "geonames", "pleiades") if columns.has(column, name)), ""
    )
    qualified = f"{scheme}:{text}" if scheme and text and not text.startswith("http") else text
    return names.outside_identifier(qualified) or (qualified if names.names_an_entry(qualified) else "")


def _coordinates(text: str) -> Values | None:
    """Decimal degrees, or degrees, minutes and seconds; the latitude first unless letters say otherwise."""
    text = "".join(fold(sign) if sign.isdecimal() else sign for sign in text.upper().replace("٫", "."))
    angles = list(_ANGLE.finditer(text))
    if len(angles) != 2 or _ANGLE.sub("", text).strip(" ,;/()،"):
        return None
    found: Values = {}
    for default, angle in zip(("latitude", "longitude"), angles, strict=True):
        before, sign, degrees, minutes, seconds, after = angle.groups()
        side = before or after
        if max(float(minutes or 0), float(seconds or 0)) > 60:
            return None
        size = float(degrees) + float(minutes or 0) / 60 + float(seconds or 0) / 3600
        name = default if side is None else "latitude" if side in "NS" else "longitude"
        found[name] = round(-size if side in ("S", "W") or sign in ("-", "−") else size, 6)
    return (
        found if len(found) == 2 and abs(found["latitude"]) <= 90 and abs(found["longitude"]) <= 180 else None
    )
