"""What sources say of privacy, rights and embargoes."""

import pytest

from archive.exchange.terms import embargo_in
from archive.models import Record
from tests.archive.exchange.marked import FILES, marc, phrases
from tests.archive.exchange.test_finding_aids import ead, file
from tests.reference import reference_path

BY = "http://creativecommons.org/licenses/by/4.0/"


def exported_to(client):
    return client.get("/export/jsonl/").getvalue().decode()


@pytest.mark.parametrize("name", FILES)
def test_every_mark_makes_a_private_section(load, client, admin_client, name):
    load(content := FILES[name], "--publish", name=name)
    assert "0 created, 0 updated" in load(content, "--publish", name=name)
    assert "SECRET" not in exported_to(client)
    Record.objects.update(published=True)
    assert ("SECRET" in exported_to(client), "1377" in exported_to(client)) == (False, False)
    assert phrases(exported_to(client), "OPEN") >= phrases(content, "OPEN")
    private = " ".join(Record.objects.filter(sections__private=True).values_list("sections__text", flat=True))
    assert phrases(private, "SECRET") == phrases(content, "SECRET")
    found = [one.get("/api/v1/records/?q=secret").json()["count"] for one in (client, admin_client)]
    assert found == [0, Record.objects.count()]


@pytest.mark.parametrize("name", ["private-ead.xml", "private-marc.xml"])
def test_the_shared_files(load, client, admin_client, name):
    load(reference_path(f"standards/{name}").read_bytes(), "--publish", name=name)
    Record.objects.update(published=True)
    assert ["SECRET" in exported_to(one) for one in (client, admin_client)] == [False, True]


@pytest.mark.parametrize(
    "content",
    [
        marc([("245", "00", "$aDeed"), ("942", "  ", "$n1")]),
        '<msDesc xml:id="m1" type="internal"><head>Deed</head><msPart><head>Leaf</head></msPart></msDesc>',
        '<TEI audience="internal"><msDesc xml:id="m1"><head>Deed</head></msDesc></TEI>',
        '<ead><archdesc><did audience="internal">A</did><dsc><c/></dsc></archdesc></ead>',
    ],
)
def test_a_whole_that_is_marked_is_a_draft_with_its_parts(load, content):
    load(content, "--publish", name="a.xml")
    assert set(Record.objects.values_list("published", flat=True)) == {False}


@pytest.mark.parametrize(
    ("column", "closing", "opening"),
    [
        ("access_restricted", "true", "false"),
        ("Closed?", "Yes", "No"),
        ("isPrivate", "1", "0"),
        ("Do not publish", "y", "n"),
        ("Hidden from public", "TRUE", "FALSE"),
        ("Not restricted", "no", "yes"),
        ("Restricted", "x", ""),
        ("Embargoed", "yes", "no"),
        ("Medical file (confidential)", "yes", "no"),
        ("محرمانه", "بله", "خیر"),
        ("Public", "no", "yes"),
        ("Open access", "no", "yes"),
        ("Access", "restricted", "open"),
        ("Access restrictions", "Closed until 2040", "None"),
    ],
)
def test_which_way_a_column_points(load, column, closing, opening):
    load(f"id,title,{column}\nclosed,A,{closing}\nopen,B,{opening}\n", "--publish")
    assert dict(Record.objects.values_list("identifier", "published")) == {"closed": False, "open": True}


@pytest.mark.parametrize("column", ["Access", "Status", "Public/private"])
def test_a_column_that_points_neither_way_withholds_and_says_why(load, column):
    content = f"id,title,{column}\na,A,yes\nb,B,no\n"
    assert load(content, "--publish").count("whether its yes means open or closed") == 2
    assert not Record.objects.filter(published=True).exists()
    load(content, "--map", f"published={column}")
    assert Record.objects.get(published=True).identifier == "a"


def test_not_being_closed_publishes_nothing_and_any_closing_column_closes(load):
    load("id,title,published,restricted,Public domain\na,A,,no,yes\nb,B,yes,yes,yes\nc,C,yes,no,no\n")
    assert dict(Record.objects.values_list("identifier", "published")) == {"a": False, "b": False, "c": True}


def test_a_private_column_is_known_though_its_first_rows_are_empty(load, monkeypatch, client):
    monkeypatch.setattr("archive.exchange.plan._ROWS_SAMPLED", 1)
    load("id,title,Staff notes,Closed\na,A,,\nb,B,SECRET,\nc,SECRET,,yes\n", "--publish")
    assert "SECRET" not in exported_to(client)


XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"'
TERMS = {
    "marc": marc(
        [("245", "00", "$aDeed"), ("540", "  ", f"$fCC BY 4.0$u{BY}"), ("506", "1 ", "$aClosed.$g20400601")]
    ),
    "ead": ead(
        file(
            "Deed",
            f'<userestrict><p><extref {XLINK} xlink:href="{BY}">CC BY 4.0</extref></p></userestrict>'
            "<accessrestrict><p>Given in 1990. Embargoed until 1 June 2040. Ask us.</p></accessrestrict>",
        )
    ),
    "tei": f"""<TEI><teiHeader><fileDesc><publicationStmt><availability><licence target="{BY}"/>
        </availability></publicationStmt><msDesc><head>Deed</head><additional><adminInfo><availability>
        <p>Under embargo to 1 June 2040.</p></availability></adminInfo></additional>
        </msDesc></fileDesc></teiHeader></TEI>""",
    "mods": f"""<mods {XLINK}><titleInfo><title>Deed</title></titleInfo>
        <accessCondition type="use and reproduction" xlink:href="{BY.replace("http", "https")}"/>
        <accessCondition type="embargo">2040-06-01</accessCondition></mods>""",
    "table": "title,Licence,Embargo end date,date\nDeed,cc-by-4.0,1 June 2040,471 AH\n",
}


@pytest.mark.parametrize("name", TERMS)
def test_rights_and_an_embargo_are_read(load, name):
    load(TERMS[name], "--publish", name=name)
    record = Record.objects.get(title="Deed")
    assert (record.rights, record.closed_until) == (BY, 2466307)


@pytest.mark.parametrize(
    ("statement", "embargo"),
    [
        ("Embargoed until Jan. 1, 2040. Given in 1990.", "Jan. 1, 2040"),
        ("Embargo to 25.6.2040; see the deed of 1990", "25.6.2040"),
        ("Embargoed until A.H. 1470. Ask us.", "A.H. 1470"),
        ("Embargoed until further notice. Given in 1990.", ""),
    ],
)
def test_an_embargo_ends_with_its_sentence(statement, embargo):
    assert embargo_in(statement) == embargo


def test_a_statement_in_words_is_kept_and_no_embargo_is_made_up(load):
    notes = "<userestrict><p>Ask the family.</p></userestrict>"
    notes += "<accessrestrict><p>No embargo since 2090.</p></accessrestrict>"
    load(ead(file("Deed", notes)), name="a.xml")
    load("id,title,embargo,scans access\na,Bill,none,View\nb,Sale,no,members\nc,Map,2090,\n")
    assert list(
        Record.objects.exclude(title__in=("Papers", "Map"))
        .order_by("pk")
        .values_list("rights", "embargo", "scans_access")
    ) == [
        ("Ask the family.", "", ""),
        ("", "", "view"),
        ("", "", "staff"),
    ]
