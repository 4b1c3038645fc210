"""TEI: one msDesc for each record."""

from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element, SubElement, tostring

from archive.exchange.formats import table
from archive.exchange.formats.table import Values
from archive.exchange.sources.base import MORE
from archive.exchange.sources.tei import NAMESPACE, OUR_ELEMENTS, OUR_TITLE
from calendars.systems.western import GREGORIAN

_HEAD = f"""<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="{NAMESPACE}">
<teiHeader><fileDesc>
<titleStmt><title>{OUR_TITLE}</title></titleStmt>
<publicationStmt><p>Exported from a Tarikh archive.</p></publicationStmt>
<sourceDesc><p>The archive's own records. Date attributes are proleptic Gregorian.</p></sourceDesc>
</fileDesc></teiHeader>
<text><body><listBibl><head>{OUR_TITLE}</head>
"""
_ORDER = ("collection", "shelfmark", "identifier", "title", "description", "language", "place")  # TEI's own


def write(records: Iterator[Values], extra_names: Callable[[], list[str]]) -> Iterator[bytes]:
    yield _HEAD.encode()
    for values in records:
        yield f"{tostring(_description(values), 'unicode')}\n".encode()
    yield b"</listBibl></body></text>\n</TEI>\n"


def _description(values: Values) -> Element:
    """What TEI has no element for, or XML could not carry to the letter, goes into a note as JSON."""
    description, more = Element("msDesc"), dict(values)
    for name in _ORDER:
        value = values[name]
        text = value["name"] if isinstance(value, dict) else value
        if text:
            _at(description, OUR_ELEMENTS[name]).text = table.UNSAFE.sub("", text)
        if value == text and not table.UNSAFE.search(text):
            del more[name]
    more["datings"] = [_dating(_at(description, "history/origin"), dating) for dating in values["datings"]]
    admin = _at(description, "additional/adminInfo")
    SubElement(admin, "note", type=MORE).text = table.compact_json(
        {k: v for k, v in more.items() if v or k in _KEPT}
    )
    return description


_KEPT = ("datings", "published")


def _at(parent: Element, path: str) -> Element:
    for tag in path.split("/"):
        found = parent.find(tag)
        parent = SubElement(parent, tag) if found is None else found
    return parent


def _dating(origin: Element, dating: Values) -> Values:
    element = SubElement(origin, "origDate")
    element.text = table.UNSAFE.sub("", dating["text"])
    if calendar := dating["read_calendar"] if dating["status"] in ("read", "conflict") else "":
        element.set("calendar", f"#{calendar}")
    ends = (dating["earliest"], dating["latest"])
    for name, jdn in (
        [("when", ends[0])] if ends[0] == ends[1] else zip(("notBefore", "notAfter"), ends, strict=True)
    ):
        if jdn is not None and GREGORIAN.first_jdn <= jdn <= GREGORIAN.last_jdn:
            year, month, day = GREGORIAN.from_jdn(jdn)  # XML Schema 1.0 has no year 0
            element.set(name, f"{year if year > 0 else year - 1:0{4 + (year <= 0)}d}-{month:02d}-{day:02d}")
    return {name: value for name, value in dating.items() if name != "text" or value != element.text}
