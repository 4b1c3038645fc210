"""Read TEI: a record for each msDesc, with what its document says around it."""

import json
from collections.abc import Iterator
from pathlib import Path

from django.utils.translation import gettext as _

from archive.exchange import names, own
from archive.exchange.base import MORE, OUR_TITLE, Hints, Source
from archive.exchange.entry import Entry, Values, digest, distinct, sections_of
from archive.exchange.formats import own_xml, xml
from archive.exchange.formats.tei import dates, privacy, units
from archive.exchange.formats.tei.people import people_of
from archive.exchange.formats.tei.text import phrase, prose
from archive.exchange.formats.tei.writing import PATH
from archive.exchange.formats.xml import XML_ID, Element
from archive.exchange.images import images_at
from archive.exchange.limits import BadFile

_OUR_NOTE = f"additional/adminInfo/note[@type='{MORE}']"
_FORMAT_1 = {
    "identifier": "msIdentifier/altIdentifier/idno",
    "title": "head",
    "description": "msContents/summary",
    "language": "msContents/textLang",
    "collection": "msIdentifier/repository",
    "shelfmark": "msIdentifier/idno",
    "place": "history/origin/origPlace",
}


def open_tei(path: Path, hints: Hints) -> Source:
    return Source(lambda: _entries(path), conversions="proleptic")


def _entries(path: Path) -> Iterator[Entry]:
    is_ours = xml.first_text(path, "title") == OUR_TITLE  # then it may be huge, or empty
    count = 0
    for document in xml.elements(path, ["msDesc"] if is_ours else ["TEI", "TEI.2", "msDesc"]):
        source_text = xml.source_of(document)
        descriptions = list(xml.simplify(document).iter("msDesc"))
        yield from _entries_in(document, source_text, descriptions, count)
        count += len(descriptions)
    if not count and not is_ours:
        raise BadFile(_("The TEI has no msDesc element, so it describes no manuscript."))


def reread(source: Element) -> Entry | None:
    """The first record of a stored source."""
    if source.tag in ("TEI", "TEI.2"):
        return next(_entries_in(source, "", list(source.iter("msDesc")), 0), None)
    return units.entry_of(source, "", "", units.Document({}, {}), {})


def _entries_in(
    document: Element, source_text: str, descriptions: list[Element], before: int
) -> Iterator[Entry]:
    """One TEI document's entries. `before` is the number of descriptions that came earlier in the file."""
    private = [] if document.tag == "msDesc" else xml.take_out(privacy.marked_in(document))
    shared = units.Document(
        dates.calendar_labels(document), {one.get(XML_ID): one for one in document.iter("person")}
    )
    is_alone = len(descriptions) == 1
    for number, description in enumerate(descriptions, before + 1):
        where, is_first = f"msDesc {number}", description is descriptions[0]
        if description.find(_OUR_NOTE) is not None:
            yield from _our_entries(description, where)
            continue
        former = _former_identifier(description, document if is_first else None)
        entry = units.entry_of(
            description, where, source_text if is_alone else xml.source_of(description), shared, {}
        )
        _identify(entry, description, document if is_alone else None, former)
        _add_surroundings(entry, document, shared, is_alone)
        privacy.add_to(entry, private if is_first else [])
        if description is descriptions[-1]:
            entry.unplaced += xml.unplaced(document, [*descriptions, *shared.placed], ["url"])
        yield entry


def _identify(entry: Entry, description: Element, document: Element | None, former: str) -> None:
    """A house that calls every msDesc "ms" tells them apart by their documents' ids."""
    own_id, documents = description.get(XML_ID, ""), "" if document is None else document.get(XML_ID, "")
    collection = entry.values["collection"]
    holder = collection["name"] if isinstance(collection, dict) else collection
    by_shelfmark = entry.values["shelfmark"] and f"{holder} {entry.values['shelfmark']}".strip()
    is_telling = any(map(str.isdigit, own_id))
    entry.identifier = (own_id if is_telling else documents or own_id) or by_shelfmark
    entry.is_local, entry.former_identifier = True, former
    entry.fingerprint = digest([entry.identifier, entry.fingerprint])


def _former_identifier(description: Element, document: Element | None) -> str:
    def first(*paths: str) -> str:
        return next(
            (text for path in paths for one in description.iterfind(path) if (text := xml.text_of(one))), ""
        )

    holder = first("msIdentifier/repository", "msIdentifier/collection")
    shelfmark = first("msIdentifier/idno[@type='shelfmark']", "msIdentifier/idno", ".//idno")
    documents = "" if document is None else document.get(XML_ID)
    return description.get(XML_ID) or documents or f"{holder} {shelfmark}".strip()


def _add_surroundings(entry: Entry, document: Element, shared: units.Document, is_alone: bool) -> None:
    """A document's title, subjects, images and text belong to its manuscript only if it has but one."""
    shared.placed += document.iterfind(".//calendarDesc")
    values, availability = entry.values, document.findall("teiHeader/fileDesc/publicationStmt/availability")
    licences = [licence for one in availability for licence in one.iterfind("licence")]
    shared.placed += licences
    values |= {
        name: text for name, text in units.terms_in(licences, availability).items() if not values.get(name)
    }
    if not is_alone:
        return

    def take(path: str) -> list[Element]:
        shared.placed += (found := document.findall(path))
        return found

    if not values["title"]:
        titles = map(phrase, take("teiHeader/fileDesc/titleStmt/title[1]"))
        values["title"] = next((title for title in titles if not _names_the_holder(title, document)), "")
    abstracts = map(prose, take("teiHeader/profileDesc/abstract"))
    values["description"] = "\n".join(distinct([values["description"], *abstracts]))
    notes = (("notes", prose(note)) for note in take("teiHeader/fileDesc/notesStmt/note"))
    public = [(one["label"], one["text"]) for one in values["sections"] if "private" not in one]
    values["sections"] = sections_of([*public, *notes]) + [
        one for one in values["sections"] if "private" in one
    ]
    keywords = take("teiHeader/profileDesc/textClass/keywords")
    values["subjects"] = distinct(
        [*(one for list in keywords for one in units.subjects_of(list)), *values["subjects"]]
    )
    listed = [one for group in take("teiHeader/profileDesc/particDesc") for one in people_of(group, {})]
    values["people"] = names.once_each([*values["people"], *listed])
    graphics = [
        one for one in document.iterfind("facsimile//graphic") if images_at([(one.get("url", ""), "")])
    ]
    shared.placed += graphics
    addresses = [(one["url"], one["caption"]) for one in values["images"]]
    values["images"] = images_at([*addresses, *((one.get("url"), one.get("n", "")) for one in graphics)])
    if document.find("text//msDesc") is None:
        values["transcription"] = "\n".join(distinct(map(prose, take("text"))))


def _names_the_holder(title: str, document: Element) -> bool:
    """Some houses give every file the name of their library or catalogue for a title."""
    holders = document.xpath(".//msIdentifier/institution | .//msIdentifier/repository | .//publisher")
    own_words = {word for holder in holders for word in phrase(holder).split()}
    shared = [word for word in title.split() if word in own_words and word.istitle()]
    return len(shared) >= len(title.split()) / 2 and not any(map(str.isdigit, title))


def _our_entries(description: Element, where: str) -> Iterator[Entry]:
    parts = description.findall("msPart")
    for part in parts:
        description.remove(part)
    note = description.find(_OUR_NOTE)
    with own.damage_named(where):
        is_format_1 = note.get(PATH) is None
    yield (
        _of_format_1(description, note, where)
        if is_format_1
        else own_xml.read(where, description, note, PATH)
    )
    for number, part in enumerate(parts, 1):
        yield from _our_entries(part, f"{where}.{number}")


def _of_format_1(description: Element, note: Element, where: str) -> Entry:
    """The elements' text to the letter, and the rest from the note, which leaves out what is empty."""
    with own.damage_named(where):
        more = json.loads(note.text or "")
        wordings = [element.text or "" for element in description.iter("origDate")]
        rest: list[Values] = [*more.pop("datings"), *[{}] * len(wordings)]
        datings = [{"text": text, **others} for text, others in zip(wordings, rest, strict=False)]
        empty = {"type": "", "transcription": "", "subjects": [], "links": [], "scans": [], "extra": {}}
        values = {name: description.findtext(path, "") for name, path in _FORMAT_1.items()}
        return own.entry_of(
            where, {**empty, **values, "datings": datings, **more}, xml.source_of(description)
        )
