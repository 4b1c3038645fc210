"""What a TEI file marks as for staff alone. TEI has no one mark, so each house's usual ones count."""

from archive.exchange.entry import Entry, private_sections
from archive.exchange.formats import xml
from archive.exchange.formats.tei.text import prose
from archive.exchange.formats.xml import Element

UNITS = ("msDesc", "msPart", "msFrag")
# On other elements, a type speaks of the thing described: an internal number or link, a private seal.
_NOTES = ("note", "p", "ab", "seg", "div", "custEvent", "acquisition", "change", "source", *UNITS)
_LABELS = dict.fromkeys(("provenance", "acquisition", "custodialHist", "custEvent"), "provenance")


def is_private(element: Element) -> bool:
    if not element.attrib:
        return False
    marks = ["audience", "rend", "ana", *(("type", "subtype") if element.tag in _NOTES else ())]
    if element.tag == "provenance":  # which may be of a private owner
        return "internal" in map(element.get, (*marks, "type", "subtype"))
    return xml.is_marked_private(element, marks)


def marked_in(element: Element) -> list[Element]:
    """Its private elements, apart from the manuscripts and parts in it, which are records of their own."""
    candidates = element.xpath(".//*[@audience or @rend or @ana or @type or @subtype]")
    return [
        one
        for one in filter(is_private, candidates)
        if next(one.iterancestors(*UNITS), element) is element and next(one.iter(*UNITS), None) is None
    ]


def is_closed(unit: Element) -> bool:
    """Whether a manuscript or a part is marked as a whole, or lies in something that is."""
    return any(map(is_private, (unit, *unit.iterancestors())))


def add_to(entry: Entry, private: list[Element]) -> None:
    """Give an entry the elements that were taken out of its source, as private sections."""
    entry.values["sections"] += private_sections(
        (_LABELS.get(one.tag, "notes"), prose(one)) for one in private
    )
    entry.withheld += xml.pieces_of(private)
