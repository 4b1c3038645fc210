"""Write EAD 2002: one finding aid, with a component for each record."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from archive.exchange.base import MORE, OUR_TITLE, Records
from archive.exchange.entry import Values
from archive.exchange.formats import own_xml
from archive.exchange.formats.own_xml import Writing, add
from archive.text import rights

PATH = "altrender"  # the attribute that says which value an element holds

_HEAD = f"""<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" xmlns:xlink="http://www.w3.org/1999/xlink">
<eadheader><eadid>tarikh</eadid>
<filedesc><titlestmt><titleproper>{OUR_TITLE}</titleproper></titlestmt></filedesc></eadheader>
<archdesc level="collection"><did><unittitle>{OUR_TITLE}</unittitle></did>
<dsc>
"""
_LEVELS = {
    "class",
    "collection",
    "file",
    "fonds",
    "item",
    "recordgrp",
    "series",
    "subfonds",
    "subgrp",
    "subseries",
}
_SECTIONS = {
    "biography": "bioghist",
    "provenance": "custodhist",
    "arrangement": "arrangement",
    "access": "accessrestrict",
    "bibliography": "bibliography",
    "physical description": "phystech",
}
_CREATORS = ("author", "creator", "sender")
_NORMAL = re.compile(r"-?[012]\d{3}-")  # the schema allows no later year


def write(records: Records) -> Iterator[bytes]:
    yield _HEAD.encode()
    yield from own_xml.nested(records.in_trees(), _component)
    yield b"</dsc></archdesc>\n</ead>\n"


def _component(depth: int, values: Values) -> Element:
    component, writing = Element("c"), Writing(values, PATH)
    if level := values["level"]:
        other = {"level": "otherlevel", "otherlevel": _token(level)}
        component.attrib |= {"level": level} if level in _LEVELS else other
    if not values["published"] or values.get("closed_until"):
        component.set("audience", "internal")
    _did(add(component, "did"), writing)
    if values["description"]:
        writing.put(add(component, "scopecontent"), "p", "description")
    for number, section in enumerate(values["sections"]):
        block = add(
            component,
            _SECTIONS.get(section["label"], "odd"),
            audience="internal" if section["private"] else "",
        )
        writing.repeat(block, "head", section["label"])
        writing.put(block, "p", f"sections.{number}.text")
    if values["transcription"]:
        writing.put(add(component, "odd", type="transcription"), "p", "transcription")
    if (terms := rights.described(values["rights_in_force"])).name:
        link = {"xlink:type": "simple", "xlink:href": terms.address} if terms.address else {}
        writing.repeat(add(add(component, "userestrict"), "p"), "extref", terms.name, **link)
    if values["embargo"]:
        writing.put(add(component, "accessrestrict", type="embargo"), "p", "embargo")
    _access_points(component, writing)
    writing.repeat(add(component, "odd", type=MORE, audience="internal"), "p", writing.rest())
    return component


def _token(text: str) -> str:
    return re.sub(r"[^A-Za-z0-9.-]+", "_", text)


def _did(did: Element, writing: Writing) -> None:
    values = writing.values
    writing.put(did, "unittitle", "title")
    if values["shelfmark"]:
        writing.put(did, "unitid", "shelfmark", type="shelfmark")
    writing.put(did, "unitid", "identifier", type="record")
    for number, dating in enumerate(values["datings"]):
        ends = [own_xml.iso_day(dating[end], has_year_zero=True) for end in ("earliest", "latest")]
        normal = "/".join(dict.fromkeys(ends)) if all(map(_NORMAL.match, ends)) else ""
        calendar = _token(dating["read_calendar"]) if dating["text"] else ""
        writing.put(did, "unitdate", f"datings.{number}.text", normal=normal, calendar=calendar)
    for number, person in enumerate(values["people"]):
        if person["role"] in _CREATORS:
            _person(add(did, "origination"), writing, number)
    if values["language"]:
        writing.put(did, "langmaterial", "language")
    if collection := values["collection"]:
        repository = add(did, "repository")
        is_held = isinstance(collection, dict) and collection.get("institution")
        if is_held:
            writing.put(repository, "corpname", "collection.institution")
        writing.put(repository, "subarea" if is_held else "corpname", "collection")
    for image in values["images"]:
        link = {"xlink:type": "simple", "xlink:href": image["url"], "xlink:title": image["caption"]}
        add(did, "dao", **link)


def _access_points(component: Element, writing: Writing) -> None:
    values, access = writing.values, Element("controlaccess")
    for number, person in enumerate(values["people"]):
        if person["role"] not in _CREATORS:
            _person(access, writing, number)
    for number in range(len(values["subjects"])):
        writing.put(access, "subject", f"subjects.{number}")
    for tag, name in (("geogname", "place"), ("genreform", "type")):
        if values[name]:
            writing.put(access, tag, name)
    if len(access):
        component.append(access)


def _person(parent: Element, writing: Writing, number: int) -> None:
    person = writing.values["people"][number]
    identifier = person.get("identifiers", "").partition("\n")[0]
    writing.put(parent, "persname", f"people.{number}.name", role=person["role"], authfilenumber=identifier)
