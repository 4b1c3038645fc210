"""How a record goes round through TEI or EAD.

Each element that holds one of its values names that value's path in an attribute. What has no element, or
what XML could not carry to the letter, is JSON in a note.
"""

import copy
import json
from collections.abc import Callable, Iterator
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

from archive.exchange import own
from archive.exchange.base import MORE, VERSION
from archive.exchange.entry import Entry, Values
from archive.exchange.formats import xml
from archive.models import Record
from archive.records.states import defaults
from calendars.systems.western import GREGORIAN

_DERIVED = "-"  # marks an element that only repeats what is said elsewhere


class Writing:
    def __init__(self, values: Values, attribute: str) -> None:
        self.values, self._attribute = values, attribute
        self._rest = copy.deepcopy(values)

    def put(self, parent: Element, tag: str, path: str, **attributes: str) -> Element:
        """A new element for the value at this path, such as "sections.0.text"."""
        holder, key = _holder(self._rest, path)
        if isinstance(holder[key], dict):
            return self.put(parent, tag, f"{path}.name", **attributes)
        element = add(parent, tag, holder[key], **attributes)
        element.set(self._attribute, path if element.text == holder[key] else _DERIVED)
        if element.text == holder[key]:
            holder[key] = None
        return element

    def repeat(self, parent: Element, tag: str, text: str, **attributes: str) -> Element:
        return add(parent, tag, text, **attributes, **{self._attribute: _DERIVED})

    def rest(self) -> str:
        return own.compact_json({**self._rest, MORE: VERSION})


def add(parent: Element, tag: str, text: str = "", **attributes: str) -> Element:
    safe = {name: own.UNSAFE.sub("", value) for name, value in attributes.items()}
    element = SubElement(parent, tag, {name: value for name, value in safe.items() if value})
    element.text = own.UNSAFE.sub("", text)
    return element


def nested(
    trees: Iterator[tuple[int, Values]], describe: Callable[[int, Values], Element]
) -> Iterator[bytes]:
    """Each record's element, left open until its parts have been written as its last children."""
    closing: list[str] = []
    for depth, values in trees:
        while len(closing) > depth:
            yield closing.pop().encode()
        element = describe(depth, values)
        closing.append(f"</{element.tag}>\n")
        yield tostring(element, "unicode").removesuffix(closing[-1].strip()).encode()
    yield "".join(reversed(closing)).encode()


def iso_day(jdn: int | None, has_year_zero: bool) -> str:
    """Proleptic Gregorian; nothing for an open end."""
    if jdn is None or not GREGORIAN.first_jdn <= jdn <= GREGORIAN.last_jdn:
        return ""
    year, month, day = GREGORIAN.from_jdn(jdn)
    year -= year <= 0 and not has_year_zero
    return f"{'-' * (year < 0)}{abs(year):04}-{month:02}-{day:02}"


def read(where: str, description: xml.Element, note: xml.Element, attribute: str) -> Entry:
    """`description` is one record's element, without its parts. An element that was removed is empty."""
    with own.damage_named(where):
        values = json.loads(note.text or "")
        placed = [note]
        for element in description.iterfind(f".//*[@{attribute}]"):
            placed.append(element)
            if (path := element.get(attribute)) != _DERIVED and element is not note:
                holder, key = _holder(values, path)
                holder[key] = "".join(element.itertext())
        entry = own.entry_of(where, _emptied(values), xml.source_of(description))
    entry.unplaced = xml.unplaced(description, placed)
    return entry


def _holder(values: Any, path: str) -> tuple[Any, Any]:
    *above, key = (int(step) if step.isdecimal() else step for step in path.split("."))
    for step in above:
        values = values[step]
    return values, key


def _emptied(values: Values) -> Values:
    def filled(holder: Values, names: tuple[str, ...]) -> Values:
        return {name: "" if value is None and name in names else value for name, value in holder.items()}

    values = filled(values, tuple(name for name in values if defaults(Record).get(name, "") is not None))
    values["subjects"] = [subject for subject in values["subjects"] if subject is not None]
    values["datings"] = [filled(dating, ("text",)) for dating in values["datings"]]
    values["sections"] = [section for section in values["sections"] if section["text"] is not None]
    values["people"] = [person for person in values["people"] if person["name"] is not None]
    for name in ("collection", "place"):
        if isinstance(values[name], dict):
            values[name] = filled(values[name], ("institution",)) if values[name]["name"] else ""
    return values
