"""Folders and zip files, slips in them, and formats that are not read."""

import io
import zipfile

import pytest
from django.core.management import CommandError

from archive.models import Collection, Person, Place, Record
from tests.archive.exchange.shown import all_dates, found

MODS = "<mods><titleInfo><title>{}</title></titleInfo></mods>"


def zipped(files):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


def test_every_unreadable_file_is_named_at_once(load):
    content = zipped({"a.xml": MODS.format("A"), "b.xml": "<mods><a>", "c/d.csv": "x,y\n1,2\n", "e.jpg": "x"})
    with pytest.raises(
        CommandError, match=r"(?s)b\.xml: This is not well-formed.*c/d\.csv: No column.*--skip-unr"
    ):
        load(content, name="all.zip")
    assert not Record.objects.exists()
    report = load(content, "--skip-unreadable", name="all.zip")
    assert all(said in report for said in ("1 created", "Not imported: b.xml", "Files not imported: e.jpg"))


def test_a_zip_file_writes_nothing_outside_its_folder(load, tmp_path, monkeypatch):
    (tmp_path / "scratch").mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "scratch"))
    assert "1 created" in load(zipped({"../../escaped.xml": MODS.format("A")}), name="all.zip")
    assert not (tmp_path / "escaped.xml").exists()


def test_a_repeated_identifier_keeps_both_records_and_knows_them_again(load):
    rows = ["1,Deed,471 AH,7\n", "1,Letter,500 AH,8\n"]
    assert "“1” is also in row 2. Both are kept; this is “1~2”" in load("id,title,date,box\n" + "".join(rows))
    assert "0 created, 2 updated" in load(
        "id,title,date,box\n" + "".join(row.replace("\n", "0\n") for row in rows[::-1])
    )
    assert all_dates() == {"1": ["471 AH"], "1~2": ["500 AH"]}


@pytest.mark.parametrize(
    "content",
    [
        f'<!-- made by hand -->\n<?xml version="1.0"?>{MODS}',
        f'\n <?xml version="1.0"?><?xml version="1.0" encoding="UTF-8"?>{MODS}',
        f'<!DOCTYPE mods SYSTEM "mods.dtd" [<!ENTITY logo SYSTEM "logo.gif" NDATA gif>]>{MODS}',
        MODS.replace("<titleInfo>", '<note xml:id="a"/><note xml:id="a"/><titleInfo xml:id="1 b">'),
        MODS.replace("{}", "Caf&eacute;\x0b"),
        f'<?xml version="1.0" encoding="ISO-8859-1"?>{MODS}',  # saved again as UTF-8
        f'<?xml version="1.0" encoding="GBK"?>{MODS}'.format("Café").encode("gbk"),
        MODS.format("Café").encode("utf-16"),
    ],
)
def test_harmless_slips_are_passed_over(load, content):
    load(content.format("Café") if isinstance(content, str) else content, name="one.xml")
    assert Record.objects.get().title == "Café"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("Dublin Core", '<dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/"><title>A</title></dc>'),
        ("<catalogue> XML", "<catalogue><title>A</title><date>1850</date></catalogue>"),
        ("MarcEdit", "=LDR  00000nam\n=245  10$aTitle, date\n"),
        ("MARC-in-JSON", '[{"leader": "00000nam", "fields": []}]'),
        ("BibTeX", "@book{a,\n title={A},\n}"),
        ("IIIF", '{"@context": "http://iiif.io/api/presentation/3/context.json", "id": "x"}'),
        ("Microsoft Word", zipped({"word/document.xml": "<a/>"})),
    ],
)
def test_a_format_that_is_not_read_is_named(load, name, content):
    with pytest.raises(CommandError, match=f"{name}.* cannot be imported"):
        load(content)


def test_two_institutions_may_each_have_a_library(load):
    content = (
        "id,title,repository,holding institution\n1,A,Library,North\n2,B,Library,South\n3,C,Library,South\n"
    )
    load(content)
    assert [(one.name, one.records.count()) for one in Collection.objects.all()] == [
        ("North, Library", 1),
        ("South, Library", 2),
    ]
    assert found(collection="South") == ["2", "3"]
    load(content.replace("Library", "Malek"))
    assert [one.collection.name for one in Record.objects.order_by("pk")] == ["Malek", *["Malek (South)"] * 2]


def test_a_list_of_places(load):
    content = 'name,name_variants,coordinates,is_region\nRayy,"ری, Rhages","35° 36′ 0″ N, 51° 26′ 24″ E",N\n'
    assert "2 created, 0 updated, 0 unchanged, 1 flagged" in load(f"{content}Nowhere,,far off,Y\n")
    rayy = Place.objects.get(name="Rayy")
    assert (rayy.latitude, rayy.longitude, rayy.other_names) == (35.6, 51.44, "ری\nRhages")
    assert "far off" in Place.objects.get(name="Nowhere").description
    load("id,title,place\n1,Deed,Rhages\n")
    assert Record.objects.get().place == rayy


def test_a_list_of_people_is_updated_around_the_editors_work(load, admin_client):
    header = "name,born,died,viaf\n"
    load(f"{header}Sadi,1210,1291,7\nSadi,,,8\n")
    person = Person.objects.get(died="1291")
    admin_client.patch(f"/api/v1/people/{person.pk}/", {"born": "606 AH"}, content_type="application/json")
    assert "0 created, 1 updated, 1 unchanged" in load(f"{header}Sadi,1213,1292,7\nSadi,,,8\n")
    person.refresh_from_db()
    assert (person.born, person.died, person.identifiers) == ("606 AH", "1292", "https://viaf.org/viaf/7")


@pytest.mark.parametrize(
    ("years", "expected"),
    [
        ([1430, 1520, 1600, 1700, 1850], "1430 CE"),
        ([1250, 1700, 1750, 1800, 1850], "none!"),
        ([1430, 1850], "none!"),
    ],
)
def test_bare_years_are_ce_only_where_that_is_plain(load, years, expected):
    load("id,date\n" + "".join(f"{year},{year}\n" for year in years))
    assert all_dates()[str(years[0])] == [expected]
