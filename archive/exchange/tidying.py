"""Put what any catalogue gives as a reader would have it."""

import re

from archive.exchange import names
from archive.exchange.base import column_key
from archive.exchange.entry import Entry, Values

_OF_ORIGIN = "the|place|of|origin|production|publication|copying|location|provenance|is"
_UNKNOWN = (
    "unknown|unidentified|undetermined|unspecified|uncertain|unclear|not (?:known|identified|stated|given)"
)
_NO_PLACE = re.compile(
    r"(?i)\W*(?:s\.? ?l|n\.? ?p|n/a|none|sine loco|بی‌? ?جا|نامعلوم|نامشخص|ناشناخته|مجهول|غير معروف|bilinmiyor"
    rf"|(?:(?:{_OF_ORIGIN})\W+)*(?:{_UNKNOWN}|no place)(?:\W+(?:{_OF_ORIGIN}))*)\W*"
)
# What every institution has one of.
_ANY_COLLECTION = re.compile(
    r"(?i)(?:the |main |university |college |special )*(?:library|archives?|museum|manuscripts|collections?)"
    r"|کتابخانه|آرشیو|المكتبة|kütüphane(?:si)?|bibliothek|bibliothèque|biblioteca"
)
_LONGEST_NAME = 60


def tidy(entry: Entry) -> None:
    """Tidy an entry's place, collection and subjects. An export of Tarikh's own stays to the letter."""
    values = entry.values
    if entry.stamp:
        return
    if (
        isinstance(place := values.get("place"), str)
        and len(place) < _LONGEST_NAME
        and _NO_PLACE.fullmatch(place)
    ):
        values["place"] = ""
    if isinstance(values.get("collection"), dict):
        values["collection"] = _named_in_full(values["collection"])
    if values.get("subjects"):
        values["subjects"] = _once_each(values["subjects"])


def _named_in_full(collection: Values) -> Values:
    name, institution = collection["name"], collection.get("institution", "")
    if not (institution and _ANY_COLLECTION.fullmatch(name)):
        return collection
    is_said = column_key(name) in column_key(institution)
    return collection | {"name": institution if is_said else f"{institution}, {name}"}


def _once_each(subjects: list[str]) -> list[str]:
    """Without the full stop that ends a heading, and in the first of its spellings."""
    kept: dict[str, str] = {}
    for subject in filter(None, map(names.tidy, subjects)):
        kept.setdefault(subject.casefold(), subject)
    return list(kept.values())
