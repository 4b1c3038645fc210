"""TEI manuscript descriptions: one record for each msDesc."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse
from django.utils.translation import gettext as _

from archive.exchange import limits
from archive.exchange.limits import BadFile
from archive.exchange.sources.base import MORE, Row, Source

NAMESPACE = "http://www.tei-c.org/ns/1.0"
OUR_TITLE = "Records from Tarikh"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
COLUMNS = ["identifier", "title", "description", "language", "collection", "shelfmark", "place", "subjects"]
_BLOCKS = {"p", "lb", "ab", "item", "head"}


def open_tei(path: Path) -> Source:
    return Source([*COLUMNS, "datings"], lambda: _rows(path), proleptic=True)


def _rows(path: Path) -> Iterator[Row]:
    context: dict[str, str] = {}  # what the enclosing document says of itself
    open_elements: list[Element] = []
    count, ours = 0, False
    for event, element in _events(path):
        if event == "start":
            element.tag = element.tag.rpartition("}")[2]
            open_elements.append(element)
            if len(open_elements) > limits.MAX_XML_NESTING:
                raise limits.too_deep("XML", limits.MAX_XML_NESTING)
            if element.tag == "TEI":
                context = {"identifier": element.get(XML_ID, "")}
            continue
        open_elements.pop()
        if element.tag == "titleStmt" and not any(parent.tag == "msDesc" for parent in open_elements):
            context["title"] = _first(element, "title")
            ours = context["title"] == OUR_TITLE  # which may be of an empty archive
        elif element.tag == "msDesc":
            count += 1
            row = Row(f"msDesc {count}", _record(element, context))
            limits.check_value(row.values, row.where)
            yield row
            context = {}
        if element.tag in ("msDesc", "TEI") and open_elements:
            open_elements[-1].remove(element)  # so that memory stays flat
    if not count and not ours:
        raise BadFile(_("The XML has no msDesc element, so it describes no manuscript."))


def _events(path: Path) -> Iterator[tuple[str, Element]]:
    try:
        with path.open("rb") as file:
            yield from iterparse(file, ("start", "end"))
    except DefusedXmlException as error:
        raise BadFile(_("The file declares XML entities, which are not expanded.")) from error
    except (ParseError, LookupError, ValueError) as error:
        raise BadFile(_("This is not well-formed XML: %(reason)s.") % {"reason": error}) from error


def _record(description: Element, context: dict[str, str]) -> dict[str, Any]:
    more = description.find(f".//note[@type='{MORE}']")
    if more is not None:
        return _our_record(description, more)
    shelfmark = _first(description, "msIdentifier/idno[@type='shelfmark']", "msIdentifier/idno", ".//idno")
    collection = _first(description, "msIdentifier/repository", "msIdentifier/collection")
    languages = description.findall(".//textLang")
    extra = {
        name: _all(description, f".//{name}") for name in ("author", "provenance", "acquisition", "physDesc")
    }
    extra |= {"contents": _all(description, ".//msItem/title"), "origin": _all(description, ".//origin")}
    return {
        "identifier": description.get(XML_ID)
        or context.get("identifier")
        or f"{collection} {shelfmark}".strip(),
        "title": _first(description, "head", ".//msItem/title", "msIdentifier/msName")
        or context.get("title", ""),
        "description": _all(description, ".//summary") or _all(description, "p"),
        "language": ", ".join(
            dict.fromkeys(filter(None, (_text(one) or one.get("mainLang") for one in languages)))
        ),
        "collection": collection,
        "shelfmark": shelfmark,
        "place": _first(description, ".//origPlace"),
        "subjects": list(dict.fromkeys(map(_text, description.findall(".//term")))),
        "datings": [dating for element in description.iter("origDate") if (dating := _dating(element))],
        "extra": {name: text for name, text in extra.items() if text},
    }


def _dating(element: Element) -> dict[str, str]:
    """The attributes are the cataloguer's conversion; the "-custom" ones are in the date's own calendar."""

    def attributes(suffix: str) -> str:
        when, *ends = (
            next(filter(None, (element.get(name + suffix, "").strip() for name in names)), "")
            for names in (("when",), ("notBefore", "from"), ("notAfter", "to"))
        )
        return when or ("/".join(end or ".." for end in ends) if any(ends) else "")

    text, conversion = _text(element) or attributes("-custom"), attributes("") or attributes("-iso")
    calendar = (element.get("calendar") or element.get("datingMethod") or "").strip().lstrip("#")
    return {"text": text, "calendar": calendar, "conversion_text": conversion} if text or conversion else {}


def _our_record(description: Element, note: Element) -> dict[str, Any]:
    """Our own export: the elements' text to the letter, and the rest from the note."""
    try:
        more = json.loads(note.text or "")
        wordings = [element.text or "" for element in description.iter("origDate")]
        rest: list[Any] = [*more.pop("datings"), *[{}] * len(wordings)]
        datings = [{"text": text, **others} for text, others in zip(wordings, rest, strict=False)]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise BadFile(_("The data that Tarikh wrote under “tarikh” has been damaged.")) from error
    values = {name: description.findtext(path, "") for name, path in OUR_ELEMENTS.items()}
    return {**values, "datings": datings, **more, MORE: {}}


OUR_ELEMENTS = {
    "identifier": "msIdentifier/altIdentifier/idno",
    "title": "head",
    "description": "msContents/summary",
    "language": "msContents/textLang",
    "collection": "msIdentifier/repository",
    "shelfmark": "msIdentifier/idno",
    "place": "history/origin/origPlace",
}


def _first(parent: Element, *paths: str) -> str:
    return next((text for path in paths for element in parent.iterfind(path) if (text := _text(element))), "")


def _all(parent: Element, path: str) -> str:
    return "\n".join(dict.fromkeys(filter(None, map(_text, parent.iterfind(path)))))


def _text(element: Element) -> str:
    def pieces(element: Element) -> Iterator[str]:
        yield element.text or ""
        for child in element:
            gap = " " if child.tag in _BLOCKS else ""
            yield from (gap, *pieces(child), gap, child.tail or "")

    return " ".join("".join(pieces(element)).split())
