"""Read XML a record at a time, whatever its encoding. No entity is expanded and nothing is fetched."""

import codecs
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from html.entities import html5
from itertools import islice
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _
from lxml import etree

from archive.exchange import limits
from archive.exchange.decoding import encoding_of
from archive.exchange.limits import BadFile

Element = Any
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"

_CHUNK = 65536
_FED_AT_ONCE = 4096  # characters; few, so that a look at the start of a file parses no more
_TAGS_GLANCED_AT = 300  # enough to get past the envelope of OAI-PMH, SRU or METS
_DECLARED_ENCODING = re.compile(rb"""<\?xml\s[^>]*encoding\s*=\s*["']([\w.:-]+)""")
_DECLARATION = re.compile(r"<\?xml\s[^>]*\?>")
_DOCTYPE = re.compile(r"<!DOCTYPE\s[^\[>]*+(?:\[.*?\]\s*)?>", re.DOTALL)
_DECLARED_ENTITY = re.compile(r"<!ENTITY\s+([\w.:-]+)")
_REFERENCE = re.compile(
    r"(?s)<!--.*?-->|<!\[CDATA\[.*?\]\]>|&(?!(?:amp|lt|gt|quot|apos);)([A-Za-z][\w.:-]*);"
)
_CONTROLS = re.compile("[\x01-\x08\x0b\x0c\x0e-\x1f]")  # library systems leave them in; XML forbids them
_PRIVATE = re.compile(
    r"(?i)\b(internal|private|staff|confidential|non.?public|admin(istrative)?(?!.history))\b"
)
_JOINT = re.compile(r"_|(?<=[a-z])(?=[A-Z])")


def first_tags(path: Path) -> list[str]:
    starts = (name_of(element) for event, element in _events(path) if event == "start")
    return list(islice(starts, _TAGS_GLANCED_AT))


def elements(path: Path, tags: Collection[str]) -> Iterator[Element]:
    """The outermost elements with these names. Each is dropped once it is read, so that memory stays flat."""
    inside = 0
    for event, element in _events(path):
        if name_of(element) not in tags:
            continue
        inside += 1 if event == "start" else -1
        if event == "end" and not inside:
            yield element
            element.clear()
            while element.getprevious() is not None and element.getparent() is not None:
                del element.getparent()[0]


def is_marked_private(element: Element, attributes: Iterable[str]) -> bool:
    """Whether one of these attributes has a word that means "for staff", as in "internalNote"."""
    marks = filter(None, map(element.get, attributes))
    return any(_PRIVATE.search(_JOINT.sub(" ", mark)) for mark in marks)


def first_text(path: Path, tag: str) -> str:
    return next((element.text or "" for element in elements(path, [tag])), "")


def name_of(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def source_of(element: Element) -> str:
    return etree.tostring(element, encoding="unicode", with_tail=False)


def simplify(element: Element) -> Element:
    """Drop comments, and the namespaces of tags and of XLink's attributes."""
    etree.strip_elements(element, etree.Comment, etree.ProcessingInstruction, with_tail=False)
    for one in element.iter():
        one.tag = name_of(one)
        for name in [name for name in one.attrib if "xlink}" in name]:
            one.set(name.rpartition("}")[2], one.get(name))
    return element


def take_out(marked: Iterable[Element]) -> list[Element]:
    """Remove the outermost of these elements, and return them. The text after each stays."""
    elements = dict.fromkeys(marked)
    outermost = [one for one in elements if not any(above in elements for above in one.iterancestors())]
    for element in outermost:
        previous, parent = element.getprevious(), element.getparent()
        if previous is None:
            parent.text = (parent.text or "") + (element.tail or "")
        else:
            previous.tail = (previous.tail or "") + (element.tail or "")
        parent.remove(element)
        element.tail = None
    return outermost


def pieces_of(elements: Iterable[Element]) -> list[str]:
    """Each run of text in these elements, and each address that they point to."""
    within = [one for element in elements for one in element.iter()]
    texts = (
        text for one in within for text in (one.text, one.tail, *map(one.get, ("href", "target", "url")))
    )
    return [*filter(None, map(words, texts))]


def first_element(source_text: str) -> Element | None:
    """Parse a text that `source_of` gave, and return its first element, simplified."""
    parser = etree.XMLParser(resolve_entities=False, collect_ids=False, huge_tree=True, recover=True)
    return next(iter(simplify(etree.fromstring(f"<all>{source_text}</all>", parser))), None)


def words(text: str | None) -> str:
    return " ".join((text or "").split())


def text_of(element: Element | None, separator: str = "") -> str:
    return "" if element is None else words(separator.join(element.itertext()))


def lines(text: str) -> str:
    return "\n".join(filter(None, map(words, text.split("\n"))))


def unplaced(root: Element, placed: Iterable[Element], pointers: Collection[str] = ()) -> Counter[str]:
    """The outermost elements that say something, in text or in these attributes, and were not placed."""
    placed = set(placed)
    holding = {above for element in placed for above in element.iterancestors()}
    counts: Counter[str] = Counter()
    waiting = [root]
    while waiting:
        element = waiting.pop()
        if element in placed:
            continue
        if element in holding or element is root:
            waiting += element
            if words(element.text) or any(words(child.tail) for child in element):
                counts[element.tag] += 1
        elif text_of(element) or any(one.get(name) for one in element.iter() for name in pointers):
            counts[element.tag] += 1
    return counts


def _events(path: Path) -> Iterator[tuple[str, Element]]:
    # Without collecting ids, one that is repeated or malformed is no error.
    # A huge tree may have a text of over 10 MB. Its depth is checked below, and it has no entities.
    parser = etree.XMLPullParser(
        ("start", "end"),
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        collect_ids=False,
        huge_tree=True,
    )
    depth = 0
    try:
        for chunk in _mended(path):
            parser.feed(chunk.encode()) if chunk else parser.close()
            for event, element in parser.read_events():
                depth += 1 if event == "start" else -1
                if depth > limits.MAX_XML_NESTING:
                    raise limits.too_deep("XML", limits.MAX_XML_NESTING)
                yield event, element
    except etree.XMLSyntaxError as error:
        if "depth" in error.msg:
            raise limits.too_deep("XML", limits.MAX_XML_NESTING) from error
        raise BadFile(_("This is not well-formed XML: %(reason)s.") % {"reason": error.msg}) from error


def _mended(path: Path) -> Iterator[str]:
    """The text without its harmless slips, and then an empty chunk. Its lines keep their numbers."""

    def blank(match: re.Match[str]) -> str:
        return "\n" * match[0].count("\n")

    def character(reference: re.Match[str]) -> str:
        if reference[1] in declared:
            raise BadFile(_("The file uses XML entities of its own, which are not expanded."))
        known = html5.get(f"{reference[1]};")  # as the standard DTDs define them
        return "".join(f"&#{ord(letter)};" for letter in known) if known else reference[0]

    with path.open(encoding=_encoding(path)) as file:
        chunk = file.read(_CHUNK) + file.readline(limits.MAX_LINE)
        declared = set(_DECLARED_ENTITY.findall(chunk))
        chunk = _DOCTYPE.sub(blank, _DECLARATION.sub(blank, chunk.lstrip("\ufeff")), count=1)
        while chunk:
            if "<!DOCTYPE" in chunk and "<!ENTITY" in chunk:  # too long to have been removed
                raise BadFile(_("The file uses XML entities of its own, which are not expanded."))
            chunk = _CONTROLS.sub(" ", chunk)
            chunk = _REFERENCE.sub(character, chunk) if "&" in chunk else chunk
            yield from (chunk[start : start + _FED_AT_ONCE] for start in range(0, len(chunk), _FED_AT_ONCE))
            chunk = file.read(_CHUNK) + file.readline(_CHUNK)
    yield ""


def _encoding(path: Path) -> str:
    """The one declared, unless the file has since been saved in another and says so by its bytes."""
    with path.open("rb") as file:
        declared = _DECLARED_ENCODING.search(file.read(4096))
    try:
        name = codecs.lookup(declared[1].decode()).name if declared else "utf-8"
    except LookupError:
        name = "utf-8"
    if not name.startswith("utf"):
        try:
            return encoding_of(path, "utf-8")
        except BadFile:
            return encoding_of(path, "cp1252" if name == "iso8859-1" else name)
    return encoding_of(path)
