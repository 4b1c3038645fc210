"""RIS, BibTeX, CSL-JSON and a page's meta tags."""

import json
import re
import unicodedata
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from archive.citations.citation import Citation, DateParts, WesternDate

_TEX = str.maketrans(
    {
        **{sign: f"\\{sign}" for sign in "#$%&_"},
        # By name, since BibTeX counts even escaped braces.
        "{": r"\textbraceleft{}",
        "}": r"\textbraceright{}",
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
    }
)


def ris(citation: Citation) -> str:
    """The tags are those that Zotero's and EndNote's filters give to a manuscript."""
    date = citation.date
    fields = [
        ("TY", "ELEC" if citation.is_event else "MANSCPT"),
        ("TI", citation.title),
        *(("AU", name) for name in citation.authors),
        *(("A4", name) for name in citation.translators),
        ("PY", f"{date.first[0]:04}" if date and date.first[0] > 0 else ""),
        ("DA", _date_text(date, "/")),
        ("M3", citation.type),
        ("CY", citation.place),
        ("DB", citation.archive),
        ("AN", citation.location),
        ("CN", citation.shelfmark),
        ("DP", citation.catalogue),
        ("LA", ", ".join(citation.languages)),
        *(("KW", subject) for subject in citation.subjects),
        ("AB", citation.abstract),
        ("N1", citation.date_note.replace("<", "‹")),  # Zotero takes a note with tags for HTML
        ("UR", citation.url),
    ]
    return "".join(f"{tag}  - {text}\r\n" for tag, text in [*_filled(fields), ("ER", "")])


def bibtex(citation: Citation) -> str:
    """BibTeX reads `year` and `howpublished`; biblatex reads `date` too."""
    date = citation.date
    texts = [
        ("howpublished", ", ".join(filter(None, (citation.archive, citation.location)))),
        ("type", citation.type),
        ("address", citation.place),
        ("year", _years(date).replace("–", "--") if date else ""),
        ("language", ", ".join(citation.languages)),
        ("keywords", ", ".join(citation.subjects)),
        ("abstract", citation.abstract),
        ("note", citation.date_note),
    ]
    fields = [
        ("title", _kept_whole([citation.title])),
        ("author", _kept_whole(citation.authors)),
        ("translator", _kept_whole(citation.translators)),
        *((name, text.translate(_TEX)) for name, text in texts),
        ("date", _biblatex_date(date) if date else ""),
        ("url", citation.url),
    ]
    lines = "".join(f"  {name} = {{{text}}},\n" for name, text in _filled(fields))
    return f"@misc{{{key(citation)},\n{lines}}}\n"


def csl_json(citation: Citation) -> str:
    item = {
        "id": citation.url,
        "type": "event" if citation.is_event else "manuscript",
        "title": citation.title,
        "author": [{"literal": name} for name in citation.authors],
        "translator": [{"literal": name} for name in citation.translators],
        "issued": citation.date and _csl_date(citation.date),
        "genre": citation.type,
        "event-place" if citation.is_event else "publisher-place": citation.place,
        "archive": citation.archive,
        "archive_location": citation.location,
        "call-number": citation.shelfmark,
        "source": citation.catalogue,
        "language": ", ".join(citation.languages),
        "keyword": ", ".join(citation.subjects),
        "abstract": citation.abstract,
        "note": citation.date_note,
        "URL": citation.url,
    }
    return json.dumps([{name: value for name, value in item.items() if value}], ensure_ascii=False, indent=2)


def meta_tags(citation: Citation) -> list[tuple[str, str]]:
    """Dublin Core. Highwire's `citation_title` would have a deed saved as a journal article."""
    return _filled(
        [
            ("DC.type", "Event" if citation.is_event else "manuscript"),
            ("DC.title", citation.title),
            *(("DC.creator", name) for name in citation.authors),
            ("DC.date", _date_text(citation.date, "-")),
            *(("DC.language", language) for language in citation.languages),
            *(("DC.subject", subject) for subject in citation.subjects),
            ("DC.identifier", citation.url),
        ]
    )


def key(citation: Citation) -> str:
    """Safe as a BibTeX key and as a file's name. Other letters are spelt by number, to keep keys apart."""
    words = "-".join(re.findall(r"[^\W_]+", citation.identifier))
    return "tarikh-" + "".join(sign if sign.isascii() else f"{ord(sign):x}" for sign in words)[:100]


def _filled(fields: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    """Each on one line, so that no text can begin a field of its own."""
    lines = ((name, " ".join(map(_without_controls, text.split()))) for name, text in fields)
    return [(name, line) for name, line in lines if line]


def _without_controls(text: str) -> str:
    return "".join(sign for sign in text if unicodedata.category(sign) != "Cc")


def _kept_whole(texts: list[str]) -> str:
    """Braced, so that BibTeX neither lowers a title's capitals nor looks for a surname."""
    return " and ".join(f"{{{text.translate(_TEX)}}}" for text in texts)


def _numeric(parts: DateParts, separator: str) -> str:
    year, *rest = parts
    return separator.join([f"{year:05}" if year < 0 else f"{year:04}", *(f"{part:02}" for part in rest)])


def _years(date: WesternDate) -> str:
    years = dict.fromkeys((date.first[0], date.last[0]))
    text = "–".join(str(year) if year > 0 else f"{1 - year} BCE" for year in years)
    return f"ca. {text}" if date.is_approximate else text


def _date_text(date: WesternDate | None, separator: str) -> str:
    """For a field that holds one date or else free text: what both ends share, or the years in words."""
    if date is None:
        return ""
    first, last = date.first, date.last
    if first[0] != last[0] or date.is_approximate or first[0] < 1:
        # Zotero discards words that have no year of four digits among them.
        return re.sub(r"\d+", lambda year: year[0].zfill(4), _years(date))
    while first != last:
        first, last = first[:-1], last[:-1]
    return _numeric(first, separator)


def _biblatex_date(date: WesternDate) -> str:
    ends = dict.fromkeys((date.first, date.last))
    return "/".join(_numeric(end, "-") + ("~" if date.is_approximate else "") for end in ends)


def _csl_date(date: WesternDate) -> dict[str, Any]:
    """CSL has no year 0: its -44 is 44 BCE."""
    ends = dict.fromkeys((date.first, date.last))
    parts = [[year if year > 0 else year - 1, *rest] for year, *rest in ends]
    return {"date-parts": parts, "circa": True} if date.is_approximate else {"date-parts": parts}


class Format(NamedTuple):
    label: str
    ending: str
    media_type: str
    write: Callable[[Citation], str]


# By the names that unAPI clients know.
FORMATS = {
    "ris": Format("RIS", "ris", "application/x-research-info-systems", ris),
    "bibtex": Format("BibTeX", "bib", "application/x-bibtex", bibtex),
    "csl": Format("CSL-JSON", "json", "application/vnd.citationstyles.csl+json", csl_json),
}
