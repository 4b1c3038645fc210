"""Citations, read back by other people's parsers."""

import pybtex.database
import pytest
import rispy
from lxml import etree, html

from archive.models import Collection, Involvement, Person, Place


def cited(client, record):
    """As RIS, BibTeX and CSL-JSON."""
    ris, bibtex, csl = (client.get(f"/records/{record.pk}/cite/{name}/") for name in ("ris", "bibtex", "csl"))
    (entry,) = pybtex.database.parse_string(bibtex.text, "bibtex").entries.values()
    (ris_entry,), (item,) = rispy.loads(ris.text), csl.json()
    return ris_entry, entry, item


def test_a_citation_names_the_document_and_where_it_is_kept(client, make_record):
    record = make_record(
        "405 AH",
        title="Deed of sale",
        identifier="deed/1",
        shelfmark="MS 12",
        language="Persian",
        collection=Collection.objects.create(name="Deeds", institution="Malek Library"),
        place=Place.objects.create(name="Rayy"),
    )
    for name, role in (("Ali and Sons", "author"), ("Hasan", "witness")):
        Involvement.objects.create(record=record, person=Person.objects.create(name=name), role=role)
    ris, bibtex, csl = cited(client, record)
    assert csl == {
        "id": "http://testserver/id/deed%2F1",
        "type": "manuscript",
        "title": "Deed of sale",
        "author": [{"literal": "Ali and Sons"}],
        "issued": {"date-parts": [[1014], [1015]]},
        "publisher-place": "Rayy",
        "archive": "Malek Library",
        "archive_location": "Deeds, MS 12",
        "call-number": "MS 12",
        "source": "Tarikh",
        "language": "fa",
        "note": "Date as written: 405 AH = 1014–15 CE",
        "URL": "http://testserver/id/deed%2F1",
    }
    assert (ris["type_of_reference"], ris["authors"], ris["year"]) == ("MANSCPT", ["Ali and Sons"], "1014")
    assert (ris["name_of_database"], ris["accession_number"]) == ("Malek Library", "Deeds, MS 12")
    assert [str(one) for one in bibtex.persons["author"]] == ["{Ali and Sons}"]
    assert bibtex.fields["howpublished"] == "Malek Library, Deeds, MS 12"


@pytest.mark.parametrize(
    ("dating", "ris_date", "biblatex_date", "issued"),
    [
        ({"text": "1290", "calendar": "hijri"}, "1873–1874", "1873/1874", [[1873], [1874]]),
        ("9 Ramadan 471", "1079/03", "1079-03", [[1079, 3]]),  # its day is known only within two
        ("Friday 9 Ramadan 471", "1079/03/15", "1079-03-15", [[1079, 3, 15]]),
        ("Ramadan 471", "1079", "1079-03/1079-04", [[1079, 3], [1079, 4]]),
        ("circa 200 AH", "ca. 0815–0816", "0815~/0816~", [[815], [816]]),
        ("44 BC", "0044 BCE", "-0043", [[-44]]),
        ("after 1290 AH", None, None, None),
        ("1304/01/11", None, None, None),  # ambiguous
    ],
)
def test_a_date_field_is_western_or_empty(client, make_record, dating, ris_date, biblatex_date, issued):
    record = make_record(dating)
    ris, bibtex, csl = cited(client, record)
    assert (ris.get("date"), bibtex.fields.get("date")) == (ris_date, biblatex_date)
    assert csl.get("issued", {}).get("date-parts") == issued
    assert record.preferred_dating.text in csl["note"]
    in_page = html.fromstring(client.get(record.get_absolute_url()).text).xpath(
        "//meta[@name='DC.date']/@content"
    )
    assert in_page == ([ris_date.replace("/", "-")] if ris_date else [])


def test_text_cannot_break_out_of_its_field(client, make_record):
    title = "A} \\input{x} 50% & more\r\nER  - \nTY  - BOOK\u2028PY  - 1290"
    record = make_record(title=title, description=title, identifier='a, "b"}\\ سند')
    ris, bibtex, csl = cited(client, record)
    assert (ris["title"], csl["title"], "year" in ris) == (" ".join(title.split()), title, False)
    assert bibtex.fields["title"].startswith(r"{A\textbraceright{} \textbackslash{}input")
    assert r"50\% \& more" in bibtex.fields["abstract"]


def test_zoteros_way_through_unapi(client, make_record):
    record = make_record("405 AH", title="A deed", id=1234567)
    page = html.fromstring(client.get(record.get_absolute_url(), headers={"Accept-Language": "fa"}).text)
    (server,), (id,) = (
        page.xpath("//link[@rel='unapi-server']/@href"),
        page.xpath("//abbr[@class='unapi-id']/@title"),
    )
    assert "ris" in etree.fromstring(client.get(server).content).xpath("/formats/format/@name")
    assert "TI  - A deed" in client.get(f"{server}?id={id}&format=ris").text
    draft = make_record(published=False)
    queries = [f"id={id}", f"id={id}&format=mods", "id=x", f"id={draft.pk}", f"id={draft.pk}&format=ris"]
    assert [client.get(f"{server}?{query}").status_code for query in queries] == [300, 406, 404, 404, 404]
    assert client.get(f"/records/{draft.pk}/cite/ris/").status_code == 404
