import pymarc
import pytest
from django.core.management import CommandError

from archive.models import Record
from tests.archive.exchange.shown import dates, found, people, sections

FIELDS = [
    "100 $6880-01$aSaʻdī,$d-1291,$eauthor.$0http://viaf.org/viaf/7",
    "245 $6880-02$aGulista\u0304n /$cSaʻdī.",
    "260 $6880-03$a[Shiraz] :$c1283 [1866 or 1867]",
    "500 $aColophon: Copied for the governor.",
    "541 $aBought dearly.",
    "650 $aEthics$zIran.",
    "700 $aKatib,$4scr",
    "852 $aNorthfield University$bLibrary$jNf. 1",
    "856 $uhttps://example.org/1/manifest",
    "880 $6100-01/(3/r$aسعدی",
    "880 $6245-02/(3/r$aگلستان",
    "880 $6260-03/(3/r$c۱۲۸۳ ق",
    "880 $6500-00/(3/r$aیادداشت",
    "948 $alocal",
]


def marc(*fields, coded="s1866    ", id="m1"):
    record = pymarc.Record(force_utf8=True)
    record.add_field(pymarc.Field("001", data=id), pymarc.Field("008", data=f"260101{coded}{' ' * 20}per d"))
    for field in fields:
        subfields = [pymarc.Subfield(one[0], one[1:]) for one in field[4:].split("$")[1:]]
        private = "0" if field.startswith("541") else " "
        record.add_field(pymarc.Field(field[:3], pymarc.Indicators(private, " "), subfields))
    return record


def unmarked(record):
    """UTF-8 under a leader that says MARC-8, and a line's end after it."""
    data = record.as_marc()
    return data[:9] + b" " + data[10:] + b"\r\n"


def harvested(record):
    return b"<OAI-PMH><record><metadata>%s</metadata></record></OAI-PMH>" % pymarc.record_to_xml(
        record, namespace=True
    )


@pytest.mark.parametrize("saved", [pymarc.Record.as_marc, unmarked, pymarc.record_to_xml, harvested])
def test_a_record_in_two_scripts(load, saved):
    report = load(saved(marc(*FIELDS)), name="records")
    record = Record.objects.get()
    assert (record.identifier, record.title, record.shelfmark, record.language) == (
        "m1",
        "Gulistān",
        "Nf. 1",
        "per",
    )
    assert (record.place.name, record.collection.institution) == ("Shiraz", "Northfield University")
    assert (dates(record), record.subjects) == (["1283 AH"], ["Ethics -- Iran"])
    assert people(record) == [("author", "Saʻdī (–1291)"), ("scribe", "Katib")]
    assert sections(record) == {
        "colophon": "Colophon: Copied for the governor.",
        "notes": "یادداشت",
        "provenance": "Bought dearly.",
    }
    assert record.sections.get(private=True).label == "provenance"
    assert found(q="سعدی گلستان") == ["m1"]
    assert "948 (1)" in report


def test_a_printed_book_coded_with_its_hijri_year_is_flagged(load):
    record = marc("260 $c۱۳۴۸", coded="s1348    ")
    record.leader = pymarc.Leader(f"{record.leader[:6]}a{record.leader[7:]}")
    load(record.as_marc(), name="one.mrc")
    assert dates(Record.objects.get()) == ["none!"]


def test_marc_8(load):
    record = marc("245 $aCaf??")
    load(unmarked(record).replace(b"??", b"\xe2e"), name="old.mrc")
    assert Record.objects.get().title == "Café"


@pytest.mark.parametrize(
    ("coded", "fields", "expected"),
    [
        ("s14uu    ", [], "1400 CE – 1499 CE"),
        ("q13501500", [], "1350 CE – 1500 CE"),
        ("e18660305", [], "5 March 1866 CE"),
        ("m18669999", [], "not before 1866 CE"),
        ("r19701866", [], "1970 CE"),
        ("q10751125", ["260 $a[Italy,$cca. 1100]"], "1075 CE – 1125 CE"),
        ("s1348    ", ["264 $c1348."], "1348 CE"),
        ("s1969    ", ["264 $c1348."], "1348 SH"),
        ("s1866    ", ["245 $aPapers,$f1866."], "1866 CE"),
        ("s1866    ", ["264 $c[date of production not identified]"], "1866 CE"),
        ("s1850    ", ["260 $c1866."], "1866 CE!"),
        ("b        ", ["046 $aq$b300$d201"], "300 BCE – 201 BCE"),
        ("nuuuuuuuu", ["046 $k1866-03$l1866-05$2edtf"], "March 1866 CE – May 1866 CE"),
    ],
)
def test_dates(load, coded, fields, expected):
    load(marc(*fields, coded=coded).as_marc(), name="one.mrc")
    assert dates(Record.objects.get()) == [expected]


@pytest.mark.parametrize(
    ("content", "cause"),
    [(marc("200 $aTitle").as_marc(), "UNIMARC"), (marc(*FIELDS).as_marc()[:-40], "cut short")],
)
def test_what_is_no_whole_marc_21_record_is_named(load, content, cause):
    with pytest.raises(CommandError, match=cause):
        load(content, name="one.mrc")
