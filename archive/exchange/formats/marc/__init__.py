"""MARC 21 bibliographic records, binary or as XML."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

import pymarc
from django.utils.translation import gettext as _
from pymarc.exceptions import PymarcException

from archive.exchange.base import Format, Glance, Hints, Source
from archive.exchange.entry import Entry
from archive.exchange.formats import xml
from archive.exchange.formats.marc.fields import entry_of
from archive.exchange.limits import MEGABYTE, BadFile

_LEADER = re.compile(r"\d{5}[a-z ]{2}.{5}\d{5}.{7}\d{3}", re.DOTALL)
_END_OF_RECORD = b"\x1d"
_LEADER_LENGTH = 24
_AUTHORITY = "z"  # the leader's type of record


def _recognises(glance: Glance) -> bool:
    return bool(_LEADER.match(glance.start) or {"controlfield", "datafield"} & set(glance.elements))


def _open(path: Path, hints: Hints) -> Source:
    with path.open("rb") as file:
        is_binary = file.read(4096).lstrip()[:5].isdigit()

    def entries() -> Iterator[Entry]:
        for number, record in enumerate(_binary(path, hints.encoding) if is_binary else _from_xml(path), 1):
            where = _("record %(number)d") % {"number": number}
            _check_is_bibliographic(record, where)
            yield entry_of(_composed(record), where)

    return Source(entries, conversions="julian")


def reread(source_text: str) -> Entry:
    """The record of a stored source, which has a line such as "=500  \\\\$aA note" for each field."""
    record = pymarc.Record()
    for tag, indicators, rest in re.findall(r"(?m)^=(?!00)(\d{3})  (..)(.*)", source_text):
        # A dollar sign before a figure is more likely a price than a subfield, unless it opens the field.
        subfields = [pymarc.Subfield(one[0], one[1:]) for one in re.split(r"^\$|\$(?=[a-z])", rest) if one]
        record.add_field(pymarc.Field(tag, pymarc.Indicators(*indicators.replace("\\", " ")), subfields))
    entry = entry_of(record, "")
    entry.withheld += [re.split(r"\$\d", text)[0].strip() for text in entry.withheld]
    return entry


def _binary(path: Path, encoding: str) -> Iterator[pymarc.Record]:
    for number, data in enumerate(_chunks(path), 1):
        # Many systems write UTF-8 and leave the leader saying MARC-8, whose other scripts need an escape.
        is_utf8 = b"\x1b" not in data and data.decode(errors="ignore").encode() == data
        try:
            yield pymarc.Record(
                b"%05d" % min(len(data), 99_999) + data[5:],  # some count its length in characters
                force_utf8=is_utf8,
                hide_utf8_warnings=True,
                file_encoding=encoding or "iso8859-1",  # pymarc's way of saying MARC-8
            )
        except (PymarcException, ValueError, LookupError) as error:
            message = _("This is not a readable MARC record: %(reason)s.") % {"reason": error}
            raise BadFile.at(_("record %(number)d") % {"number": number}, message) from error


def _chunks(path: Path) -> Iterator[bytes]:
    rest = b""
    with path.open("rb") as file:
        while len(rest) < MEGABYTE and (chunk := file.read(MEGABYTE)):
            *whole, rest = (rest + chunk).split(_END_OF_RECORD)
            yield from (data.lstrip() + _END_OF_RECORD for data in whole)
    if rest.strip(b"\x1a\0 \r\n"):
        raise BadFile(_("The last MARC record is cut short. Is the file complete?"))


def _from_xml(path: Path) -> Iterator[pymarc.Record]:
    for outer in xml.elements(path, ["record"]):  # OAI-PMH and SRU wrap it in a record of their own
        for element in xml.simplify(outer).iter("record"):
            if element.find("controlfield") is not None or element.find("datafield") is not None:
                yield _record_of(element)


def _record_of(element: xml.Element) -> pymarc.Record:
    record = pymarc.Record(leader=element.findtext("leader", "").ljust(_LEADER_LENGTH)[:_LEADER_LENGTH])
    for field in element.iter("controlfield", "datafield"):
        indicators = pymarc.Indicators(field.get("ind1") or " ", field.get("ind2") or " ")
        subfields = [pymarc.Subfield(one.get("code", ""), xml.text_of(one)) for one in field.iter("subfield")]
        record.add_field(pymarc.Field(field.get("tag", ""), indicators, subfields, field.text or ""))
    return record


def _check_is_bibliographic(record: pymarc.Record, where: str) -> None:
    if str(record.leader)[6] == _AUTHORITY:
        raise BadFile.at(where, _("This is a MARC authority record. Only bibliographic records are read."))
    if "200" in record and "245" not in record:
        raise BadFile.at(where, _("This is UNIMARC or IRANMARC, which is not read. Export it as MARC 21."))


def _composed(record: pymarc.Record) -> pymarc.Record:
    """MARC keeps accents apart from their letters."""
    for field in record.fields:
        if not field.is_control_field():
            field.subfields = [
                pymarc.Subfield(code, unicodedata.normalize("NFC", xml.words(text.replace("\0", ""))))
                for code, text in field.subfields
            ]
    return record


FORMAT = Format(("mrc", "marc", "iso", "marcxml", "xml"), _recognises, _open)
