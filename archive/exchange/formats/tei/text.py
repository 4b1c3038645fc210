"""TEI's markup as plain text."""

import re
from collections.abc import Collection, Iterator

from archive.exchange.bounds import bounds
from archive.exchange.formats.xml import Element, lines, words
from archive.text import languages

_BLOCKS = {
    *(
        "p",
        "ab",
        "l",
        "lg",
        "item",
        "head",
        "div",
        "bibl",
        "biblStruct",
        "row",
        "summary",
        "support",
        "extent",
    ),
    *("foliation", "collation", "condition", "layout", "handNote", "decoNote", "binding", "scriptNote"),
    *("typeNote", "seal", "custEvent", "additions", "accMat", "musicNotation"),
}
_SPACED = {
    *("locus", "label", "note", "measure", "dim", "dimensions", "cell", "desc", "citedRange", "biblScope"),
    *("forename", "surname", "addName", "roleName", "nameLink", "genName", "pb", "cb", "origDate"),
    *("origPlace", "country", "region", "settlement", "ptr", "material", "idno"),
}
_PREFERRED = ("corr", "reg", "expan")  # of the readings in a choice
# Attributes that say what an element's text often does not, with how each is put.
_SAID_BY_ATTRIBUTE = {
    "material": "{}",
    "script": "script: {}",
    "columns": "columns: {}",
    "ruledLines": "ruled lines: {}",
    "writtenLines": "lines: {}",
}
# The codes of TEI's schemas for manuscripts, and the scripts whose ayn an attribute cannot hold.
_CODES = {
    **{"chart": "paper", "perg": "parchment", "mixed": "mixed materials"},
    **{"nastaliq": "nastaʿlīq", "taliq": "taʿlīq", "ruqah": "ruqʿah", "riqa": "riqāʿ"},
    **{"syrsyre": "Estrangela", "syrsyrj": "Serto", "syrsyrn": "East Syriac"},
}
_SIDES = ("height", "width", "depth")
_MOST_LOST_DIGITS = 4
_ETHIOPIC = re.compile("[\u1200-\u137f]")  # it marks the ends of words itself, and breaks lines anywhere


def prose(element: Element | None, without: Collection[str] = ()) -> str:
    """With a line for each paragraph."""
    return "" if element is None else lines("".join(_pieces(element, without, in_date=False)))


def phrase(element: Element | None, without: Collection[str] = ()) -> str:
    return words(prose(element, without))


def wording(element: Element) -> str:
    """A date as corrected, with editors' marks as the parser reads them, and without notes on it."""
    text = words("".join(_content(element, ("note", "locus", "del", "surplus"), in_date=True)))
    return re.sub(r"\s*\(\s*\)|\s+(?=[,.](?!\.))", "", text)


def pointed_at(element: Element) -> str:
    """The last part of the key or address that an element has in place of text."""
    pointer = next(filter(None, map(element.get, ("key", "ref", "target"))), "")
    return re.split("[#/]", words(pointer).rstrip("/"))[-1]


def _pieces(element: Element, without: Collection[str], in_date: bool) -> Iterator[str]:
    tag = element.tag
    if tag == "gap":
        yield _gap(element) if in_date else " […] "
    elif tag == "lb":
        yield "" if element.get("break") == "no" or _ETHIOPIC.match(element.tail or "") else " "
    elif tag == "choice" and len(element):
        chosen = next((one for one in element if one.tag in _PREFERRED), element[0])
        yield from _content(chosen, without, in_date)
        if not in_date and not (element.tail or " ")[0].isalnum():
            yield from (f" [{phrase(one)}]" for one in element if one is not chosen and phrase(one))
    elif tag == "subst":
        yield "".join(
            piece for one in element if one.tag != "del" for piece in _pieces(one, without, in_date)
        ).strip()
        if not in_date and not (element.tail or " ")[0].isalnum():
            yield from (f" ⟦{phrase(one)}⟧" for one in element.iterfind("del") if phrase(one))
    elif tag == "dimensions" and len(element):
        yield _dimensions(element)
    else:
        text = "".join(_content(element, without, in_date))
        if not text.strip():
            text = f" {said} " if (said := _of_empty(element)) else text
        elif tag == "supplied" and in_date:
            text = f"[{text}]"
        elif tag == "unclear" and in_date:
            text = f"[{text}?]"
        elif tag in ("measure", "dim") and text.strip().isdecimal():
            text = words(f"{text} {element.get('unit', '')} {element.get('type', '')}")
        stated = [
            form.format(_spelt_out(element.get(name)))
            for name, form in _SAID_BY_ATTRIBUTE.items()
            if element.get(name)
        ]
        yield "; ".join(stated) + "\n" + text if stated else text


def _spelt_out(codes: str) -> str:
    """An attribute's codes in words. A script may be given as a language's tag."""

    def in_words(code: str) -> str:
        if known := _CODES.get(re.sub("[_-]", "", code.lower())):
            return known
        is_tag = re.fullmatch(r"[a-z]{2,3}(-[A-Z][a-z]{3}|-x-\w+)?", code) and code not in ("and", "or")
        return (
            languages.usual_name(code.partition("-")[0])
            if is_tag and len(codes.split()) == 1
            else code.replace("_", " ").strip()
        )

    return " ".join(map(in_words, codes.split()))


def _content(element: Element, without: Collection[str], in_date: bool) -> Iterator[str]:
    yield _flowing(element.text, element[0] if len(element) else None)
    for child in element:
        is_inline = child.tag == "bibl" and element.tag != "listBibl"
        gap = " " if is_inline or child.tag in _SPACED else "\n" if child.tag in _BLOCKS else ""
        if child.tag not in without:
            yield from (gap, *_pieces(child, without, in_date))
        tail = _flowing(child.tail, child.getnext())
        yield "" if gap == " " and tail[:1] in ",.;:)" and tail else gap
        yield tail.lstrip() if child.get("break") == "no" else tail


def _flowing(text: str | None, following: Element | None) -> str:
    """A line break in the file is none in the text."""
    text = (text or "").replace("\n", " ")
    return text.rstrip() if following is not None and following.get("break") == "no" else text


def _gap(element: Element) -> str:
    size = element.get("quantity") or element.get("extent") or ""
    is_counted = size.isdecimal() and 0 < int(size) <= _MOST_LOST_DIGITS
    return (
        f"[{'.' * int(size)}]" if is_counted and element.get("unit", "char").startswith("char") else "[...]"
    )


def _of_empty(element: Element) -> str:
    if element.tag == "locus":
        ends = dict.fromkeys(filter(None, (element.get("from"), element.get("to"))))
        folios = "–".join(map(str, ends)) or words(element.get("target", "").replace("#", ""))
        return folios and f"f. {folios}"
    if element.tag in ("date", "origDate"):
        return bounds(element.get("when", "")) or bounds(
            element.get("notBefore", ""), element.get("notAfter", "")
        )
    if element.tag in ("ptr", "ref"):
        return words(element.get("target") or element.get("corresp")).lstrip("#")
    return pointed_at(element) if element.tag != "author" else ""


def _dimensions(element: Element) -> str:
    def size(side: Element) -> str:
        span = "–".join(
            filter(None, (side.get("min") or side.get("atLeast"), side.get("max") or side.get("atMost")))
        )
        return (
            phrase(side)
            if words("".join(side.itertext())) and side.tag != "dim"
            else words(side.text) or side.get("quantity") or span
        )

    def unit(side: Element) -> str:
        return "" if size(side)[-1].isalpha() else side.get("unit") or element.get("unit", "")

    sides = [side for tag in _SIDES for side in element.iterfind(tag) if size(side)]
    units = {unit(side) for side in sides}
    if len(units) == 1:
        parts = [f"{' × '.join(map(size, sides))} {units.pop()}"]
    else:
        parts = [" × ".join(f"{size(side)} {unit(side)}" for side in sides)]
    parts += [
        f"{one.get('type', '')} {size(one)} {unit(one)}" for one in element.iterfind("dim") if size(one)
    ]
    measures = ", ".join(filter(None, map(words, parts)))
    return measures and f"\n{element.get('type', '')}: {measures}\n".replace("\n: ", "\n")
