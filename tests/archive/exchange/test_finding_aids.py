"""EAD, AtoM's CSV and MODS."""

import pytest
from django.core.management import CommandError

from archive.models import Record
from tests.archive.exchange.shown import dates, found, people, sections


def ead(*components, did="<unitdate>1290-1400 AH</unitdate>"):
    return (
        "<ead><eadheader><eadid>x</eadid></eadheader><archdesc level='fonds'>"
        f"<did><unittitle>Papers</unittitle>{did}</did><dsc>{''.join(components)}</dsc></archdesc></ead>"
    )


def file(title, more="", attributes=""):
    return f"<c01 {attributes}><did><unittitle>{title}</unittitle></did>{more}</c01>"


@pytest.mark.parametrize(("name", "published"), [("small-ead.xml", True), ("atom.csv", False)])
def test_a_fonds_with_one_item(sample, name, published):
    sample(name, "--publish")
    fonds, item = Record.objects.order_by("pk")
    assert (fonds.title, fonds.level, fonds.published) == ("Merchant papers", "fonds", True)
    assert (item.parent, item.level, dates(item), item.published) == (
        fonds,
        "item",
        ["Rajab 1301 AH"],
        published,
    )
    assert "0 created, 0 updated, 2 unchanged" in sample(name, "--publish")


def test_mods(sample):
    sample("small-mods.xml")
    assert (Record.objects.get().title, dates(Record.objects.get())) == ("A divan", ["1120 AH"])


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Letters, 1903-1910, undated", ["1903 CE – 1910 CE"]),
        ("1934, Apr.-1947, Apr.", ["April 1934 CE – April 1947 CE"]),
        ("Maps, 1952, 1962-1970", ["1952 CE", "1962 CE – 1970 CE"]),
        ("Vol. 17, 1949", ["1949 CE"]),
        ("Vacation file, 1970", ["1970 CE"]),
        ("Memoir (1962)", ["1962 CE"]),
        ("Letter of 3 Rajab 1301", ["3 Rajab 1301 AH"]),
        ("Accounts, 1305", ["1305 AH"]),
        ("Receipts, 100-250", []),
        ("Numbers 1901-1950", []),
        ("Election of 1948", []),
        ("Review of <title>1984</title>", []),
        ("Downey <ref>See also 1939</ref>", []),
    ],
)
def test_dates_that_stand_in_titles(load, title, expected):
    load(ead(file(title)))
    assert dates(Record.objects.get(parent__isnull=False)) == expected


def test_a_file_put_in_before_others_takes_none_of_their_records(load):
    load(ead(file("Bills"), file("Letters")))
    letters = Record.objects.get(title="Letters")
    assert "1 created, 2 updated" in load(ead(file("Accounts"), file("Bills"), file("Letters")))
    assert Record.objects.values_list("title", "position").get(pk=letters.pk) == ("Letters", 3)


def test_what_is_for_staff_is_not_published(load):
    secret = '<odd audience="internal"><p>Forged</p></odd>'
    load(ead(file("Open", secret), file("Shut", file("Inner"), 'audience="internal"')), "--publish")
    assert sorted(Record.objects.filter(published=True).values_list("title", flat=True)) == ["Open", "Papers"]
    assert (found(q="forged"), Record.objects.get(title="Open").sections.get().private) == ([], True)


def test_a_systems_key_is_no_shelfmark(load):
    load(ead(did='<unitid type="aspace_uri">/repositories/2/resources/7</unitid><unitid>MS 7</unitid>'))
    assert Record.objects.get().shelfmark == "MS 7"


def test_ead3(load):
    load(
        """<ead xmlns="http://ead3.archivists.org/schema/"><control><recordid>f3</recordid></control>
        <archdesc level="otherlevel" otherlevel="waqf"><did><unittitle>Deeds</unittitle>
        <unitdatestructured><daterange><fromdate standarddate="1884">1301 AH</fromdate>
          <todate standarddate="1886">1303 AH</todate></daterange></unitdatestructured>
        <origination><persname relator="scr" identifier="7" source="viaf"><part>Katib</part>
          <part>1820-1890</part></persname></origination>
        <langmaterial><language langcode="per">Persian</language></langmaterial>
        <dao href="https://example.org/1.jpg" daotype="derived"/></did>
        <custodhist><head>History</head><p>From the shrine.</p></custodhist>
        <controlaccess><subject><part>Water</part><part>Iran</part></subject></controlaccess></archdesc></ead>"""
    )
    record = Record.objects.get(identifier="f3")
    assert (record.level, record.language, record.subjects) == ("waqf", "per", ["Water -- Iran"])
    assert (dates(record), people(record)) == (["1301 AH – 1303 AH"], [("scribe", "Katib (1820–1890)")])
    assert (sections(record), record.images.get().kind) == ({"provenance": "From the shrine."}, "picture")


def test_mods_with_names_encoded_dates_and_a_constituent(load):
    load(
        """<modsCollection><mods><titleInfo><nonSort>al-</nonSort><title>Qanun</title></titleInfo>
        <name altRepGroup="1"><namePart>Ibn Sina</namePart><namePart type="date">980-1037</namePart>
          <role><roleTerm type="code">aut</roleTerm></role></name>
        <name altRepGroup="1"><namePart>ابن سینا</namePart></name>
        <originInfo><dateCreated>ca. 1700</dateCreated>
          <dateCreated encoding="w3cdtf" point="start">1690</dateCreated>
          <dateCreated encoding="w3cdtf" point="end">1710</dateCreated></originInfo>
        <relatedItem type="constituent"><titleInfo><title>Gloss</title></titleInfo></relatedItem>
        <recordInfo><recordIdentifier>q1</recordIdentifier></recordInfo></mods></modsCollection>"""
    )
    record = Record.objects.get(identifier="q1")
    assert (record.title, dates(record)) == ("al-Qanun", ["1690 CE – 1710 CE"])
    assert (people(record), found(q="سینا")) == ([("author", "Ibn Sina (980–1037)")], ["q1"])
    assert record.parts.get().title == "Gloss"


ATOM = "legacyId,parentId,title,levelOfDescription,eventDates,eventStartDates,eventEndDates\n"


def test_atom_with_a_part_before_its_parent_and_several_events(load, monkeypatch):
    monkeypatch.setattr("archive.exchange.importing._BATCH_ROWS", 1)
    content = f"{ATOM}2,1,Bill,Item,,,\n1,,Papers,Fonds,1301 AH|NULL,NULL|1420-00-00,NULL|1430-00-00\n"
    assert "2 created, 0 updated" in load(content)
    bill = Record.objects.get(title="Bill")
    assert dates(bill.parent) == ["1301 AH", "1420 CE – 1430 CE"]
    assert found(date="1301 AH") == ["1", "2"]
    assert "2 unchanged" in load(content)


def test_a_circle_is_refused(load):
    with pytest.raises(CommandError, match="a part of itself"):
        load(f"{ATOM}1,2,A,,,,\n2,1,B,,,,\n")
