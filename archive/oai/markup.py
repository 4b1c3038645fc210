"""The XML of headers and Dublin Core records."""

import re
from datetime import UTC, datetime
from urllib.parse import quote
from xml.etree.ElementTree import Element, SubElement

from archive.citations.citation import CREATOR_ROLES, date_note
from archive.oai.items import Item
from archive.showing.addresses import site_name
from archive.text import rights
from archive.text.language_tags import tags_or_names
from calendars import to_edtf

OAI = "http://www.openarchives.org/OAI/2.0/"
DC_NAMESPACE, DC_SCHEMA = f"{OAI}oai_dc/", f"{OAI}oai_dc.xsd"
XSI = {"xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance"}
_NOT_CONTRIBUTORS = (*CREATOR_ROLES, "subject", "mentioned")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def clean(text: object) -> str:
    return _NOT_XML.sub("", str(text))


def add(parent: Element, tag: str, text: object = "", **attributes: str) -> Element:
    element = SubElement(parent, tag, {name: clean(value) for name, value in attributes.items()})
    element.text = clean(text)
    return element


def stamp(moment: datetime) -> str:
    return moment.astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def add_header(parent: Element, item: Item) -> None:
    record = item.row
    header = add(parent, "header", status="deleted") if item.is_deleted else add(parent, "header")
    add(header, "identifier", f"oai:{site_name()}:{quote(record.identifier)}")
    add(header, "datestamp", stamp(item.stamp))
    add(header, "setSpec", record.kind)
    if record.collection_id:
        add(header, "setSpec", f"collection-{record.collection_id}")


def add_record(parent: Element, item: Item, site: str) -> None:
    element, record = add(parent, "record"), item.row
    add_header(element, item)
    if item.is_deleted:
        return
    namespaces = {"xmlns:oai_dc": DC_NAMESPACE, "xmlns:dc": "http://purl.org/dc/elements/1.1/", **XSI}
    location = {"xsi:schemaLocation": f"{DC_NAMESPACE} {DC_SCHEMA}"}
    metadata = add(add(element, "metadata"), "oai_dc:dc", "", **namespaces, **location)
    datings, people = record.all_datings, record.loaded_involvements
    related = [record.visible_parent, *(link.target for link in record.visible_links)]
    terms = rights.described(record.rights_in_force)
    values = {
        "title": [record],
        "identifier": [record.permalink(site), record.shelfmark],
        "creator": [one.person for one in people if one.role in CREATOR_ROLES],
        "contributor": [one.person for one in people if one.role not in _NOT_CONTRIBUTORS],
        "description": [
            record.description,
            *(section.text for section in record.loaded_sections),
            *map(date_note, datings),
        ],
        # Not the wordings: an aggregator would take a Hijri year for a Western one.
        "date": [to_edtf(one.reading) for one in datings if one.reading],
        "type": ["Event" if record.kind == "event" else "Text", record.type],
        "language": tags_or_names(record.language),
        "subject": [*record.subjects, *(one.person for one in people if one.role == "subject")],
        "coverage": [record.place],
        "source": [record.collection],
        "publisher": [record.collection and record.collection.institution],
        "rights": list(dict.fromkeys((terms.address, terms.name))),
        "relation": [
            *(one.permalink(site) for one in related if one),
            *(one.url for one in record.loaded_images),
        ],
    }
    for name, texts in values.items():
        for text in filter(None, texts):
            add(metadata, f"dc:{name}", text)
