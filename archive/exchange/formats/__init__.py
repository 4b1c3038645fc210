"""The formats, each in one module or package. What Tarikh writes, it reads back without loss."""

import re
import zipfile
from contextlib import suppress
from pathlib import Path

from django.utils.translation import gettext as _

from archive.exchange.base import Format, Glance
from archive.exchange.formats import delimited, ead, json_rows, marc, mods, ods, tei, xls, xlsx, xml
from archive.exchange.limits import BadFile

# In the order in which they are tried: any text that is nothing else is a table.
FORMATS = {
    "xlsx": xlsx.FORMAT,
    "xls": xls.FORMAT,
    "ods": ods.FORMAT,
    "tei": tei.FORMAT,
    "ead": ead.FORMAT,
    "mods": mods.FORMAT,
    "marc": marc.FORMAT,
    "jsonl": json_rows.FORMAT,
    "csv": delimited.FORMAT,
}
SUFFIXES = tuple(dict.fromkeys(f".{suffix}" for one in FORMATS.values() for suffix in one.suffixes))

# Formats that are not read, by how they begin, by a member of their zip file, or by an element.
_BY_START = {
    "PDF": r"%PDF-",
    "gzip": r"\x1f\x8b",
    "RAR": r"Rar!",
    "7z": r"7z\xbc\xaf",
    "PNG": r"\x89PNG",
    "JPEG": r"\xd8\xff",
    "SQLite": r"SQLite format",
    "Microsoft Access": r"\x01Standard (Jet|ACE) DB",
    "RTF": r"\{\\rtf",
    "MarcEdit (.mrk)": r"=LDR ",
    "MARC-in-JSON": r'[\[\s]*\{\s*"leader"\s*:',
    "IIIF": r'\{\s*"@context"\s*:[^}]{0,200}iiif\.io/api/presentation',
    "BibTeX": r"@[A-Za-z]+\s*\{",
    "RIS": r"TY  - ",
    "Turtle": r"@prefix |@base |PREFIX \w*:",
    "HTML": r"(?i)<!DOCTYPE html",
}
_BY_MEMBER = {"word/document.xml": "Microsoft Word", "ppt/presentation.xml": "Microsoft PowerPoint"}
_BY_ELEMENT = {
    "html": "HTML",
    "RDF": "RDF",
    "dc": "Dublin Core",
    "lido": "LIDO",
    "eac-cpf": "EAC-CPF",
    "mets": "METS",
    "Workbook": "Excel 2003 XML",
}


def glance_at(path: Path) -> Glance:
    with path.open("rb") as file:
        head = file.read(4096)
    start = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").decode("latin-1")
    members = []
    if head.startswith(b"PK"):
        with suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
            members = archive.namelist()
    is_xml = re.match(r"<[?!A-Za-z]", start) and not re.match(_BY_START["HTML"], start)
    return Glance(head, start, path.suffix.lower(), members, xml.first_tags(path) if is_xml else [])


def format_of(glance: Glance) -> Format | None:
    """The content decides, and not the name. None for a zip file of other files."""
    for name, start in _BY_START.items():
        if re.match(start, glance.start):
            raise not_read(name)
    for member in _BY_MEMBER.keys() & set(glance.members):
        raise not_read(_BY_MEMBER[member])
    if found := next((one for one in FORMATS.values() if one.recognises(glance)), None):
        return found
    if glance.elements:
        known = (_BY_ELEMENT[tag] for tag in glance.elements if tag in _BY_ELEMENT)
        reason = _("It has no msDesc, ead, mods or MARC record.")
        raise BadFile(f"{not_read(next(known, f'<{glance.elements[0]}> XML'))} {reason}")
    return None


def not_read(name: str) -> BadFile:
    message = _("%(format)s cannot be imported. Tarikh reads tables, JSON, TEI, MARC 21, EAD and MODS.")
    return BadFile(message % {"format": name})
