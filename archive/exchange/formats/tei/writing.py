"""Write TEI: an msDesc for each record, with an msPart for each of its parts."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, tostring

from archive.exchange.base import MORE, OUR_TITLE, Records
from archive.exchange.entry import Values
from archive.exchange.formats import own_xml
from archive.exchange.formats.own_xml import Writing, add
from archive.text import rights
from calendars.widgets import calendar_name

PATH = "n"  # the attribute that says which value an element holds

_HEAD = f"""<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader><fileDesc>
<titleStmt><title>{OUR_TITLE}</title></titleStmt>
<publicationStmt><p>Exported from a Tarikh archive.</p></publicationStmt>
<sourceDesc><p>The archive's own records. Date attributes are proleptic Gregorian.</p></sourceDesc>
</fileDesc>
"""
_OF_THE_ITEM = ("rubric", "incipit", "explicit", "colophon")


def write(records: Records) -> Iterator[bytes]:
    yield f"{_HEAD}{_calendars(records.calendar_ids())}</teiHeader>\n<text><body><p/>\n".encode()
    yield from own_xml.nested(records.in_trees(), _description)
    yield b"</body></text>\n</TEI>\n"


def _calendars(ids: list[str]) -> str:
    profile = Element("profileDesc")
    listed = SubElement(profile, "calendarDesc")
    for name, id in {_xml_name(id): id for id in ["gregorian", *ids]}.items():
        add(add(listed, "calendar", **{"xml:id": name}), "p", calendar_name(id))
    return tostring(profile, "unicode")


def _xml_name(text: str) -> str:
    return re.sub(r"[^\w.-]+", "_", text)


def _description(depth: int, values: Values) -> Element:
    """The elements come in the order that TEI requires."""
    description, writing = Element("msPart" if depth else "msDesc"), Writing(values, PATH)
    _identifiers(add(description, "msIdentifier"), writing)
    writing.put(description, "head", "title")
    _contents(add(description, "msContents"), writing)
    if physical := _sections(values, "physical description"):
        paragraphs = add(description, "physDesc")
        for path in physical:
            writing.put(paragraphs, "p", path)
    _history(add(description, "history"), writing)
    additional = add(description, "additional")
    administration = add(additional, "adminInfo")
    if (terms := rights.described(values["rights_in_force"])).name:
        writing.repeat(add(administration, "availability"), "licence", terms.name, target=terms.address)
    writing.repeat(
        administration, "note", writing.rest(), type=MORE, subtype="" if "public" in values else "internal"
    )
    if values["images"]:
        surrogates = add(additional, "surrogates")
        for image in values["images"]:
            writing.repeat(
                add(surrogates, "bibl"), "ref", image["caption"], target=image["url"].replace(" ", "%20")
            )
    return description


def _identifiers(identifier: Element, writing: Writing) -> None:
    collection = writing.values["collection"]
    if isinstance(collection, dict) and collection.get("institution"):
        writing.put(identifier, "institution", "collection.institution")
    writing.put(identifier, "repository", "collection")
    writing.put(identifier, "idno", "shelfmark", type="shelfmark")
    writing.put(add(identifier, "altIdentifier", type="record"), "idno", "identifier")


def _contents(contents: Element, writing: Writing) -> None:
    values = writing.values
    writing.put(contents, "summary", "description")
    writing.put(contents, "textLang", "language")
    item = add(contents, "msItem")
    writing.repeat(item, "title", values["title"])
    for number, person in enumerate(values["people"]):
        if person["role"] == "author":
            holder = add(item, "author")
        else:
            holder = add(item, "respStmt")
            writing.repeat(holder, "resp", person["role"])
        addresses = [one for one in person.get("identifiers", "").split() if one.startswith("http")]
        writing.put(holder, "persName", f"people.{number}.name", ref=" ".join(addresses))
    for number, section in enumerate(values["sections"]):
        if section["private"]:
            writing.put(
                item, "note", f"sections.{number}.text", type="internal", subtype=_xml_name(section["label"])
            )
        elif section["label"] in _OF_THE_ITEM:
            writing.put(item, section["label"], f"sections.{number}.text")
        elif section["label"] not in ("physical description", "provenance"):
            writing.put(item, "note", f"sections.{number}.text", type=_xml_name(section["label"]))
    if values["transcription"]:
        writing.put(item, "quote", "transcription", type="transcription")
    if values["type"]:
        writing.put(add(item, "note", type="type"), "objectType", "type")
    if values["subjects"]:
        subjects = add(item, "note", type="subjects")
        for number in range(len(values["subjects"])):
            writing.put(subjects, "term", f"subjects.{number}")


def _history(history: Element, writing: Writing) -> None:
    origin = add(history, "origin")
    for number, dating in enumerate(writing.values["datings"]):
        first, last = (own_xml.iso_day(dating[end], has_year_zero=False) for end in ("earliest", "latest"))
        attributes = {"when": first} if first == last else {"notBefore": first, "notAfter": last}
        if dating["text"] and dating["read_calendar"] and dating["status"] in ("read", "conflict"):
            attributes["calendar"] = f"#{_xml_name(dating['read_calendar'])}"
        cert = "low" if dating.get("doubted") else ""
        writing.put(origin, "origDate", f"datings.{number}.text", **attributes, cert=cert)
    if writing.values["place"]:
        writing.put(origin, "origPlace", "place")
    for path in _sections(writing.values, "provenance"):
        writing.put(history, "provenance", path)


def _sections(values: Values, label: str) -> list[str]:
    public = ((n, one) for n, one in enumerate(values["sections"]) if not one["private"])
    return [f"sections.{n}.text" for n, one in public if one["label"] == label]
