"""Which record, or person, a row is about when its identifier misleads."""

import pytest
from django.core.management import CommandError

from archive import history
from archive.editing import duplicates
from archive.exchange import names
from archive.exchange.storing import kinship
from archive.models import Link, Person, Record
from tests.archive.exchange.editing import edit, run, states, values
from tests.archive.exchange.shown import people
from tests.archive.exchange.test_exports_coming_back import through_a_spreadsheet
from tests.archive.exchange.test_round_trip import exported


def table(header, row):
    return f"id,{header}\n" + "".join(f"{n},{row.format(n=n)}\n" for n in (1, 2, 3))


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("title", "Letter from Ali {n}", "Letter from Reza {n}"),
        ("title", "Deed {n}", "Map {n}"),
        ("title,date", "Letter from Ali,190{n}", "Letter from Reza,191{n}"),
        ("title,date,type,language", "From Ali {n},1900,letter,Persian", "From Reza {n},1900,letter,Persian"),
        ("description", "A deed, torn", "A deed, whole"),
    ],
)
def test_another_file_does_not_replace_what_the_records_say(load, header, first, second):
    load(table(header, first.replace(", ", " ")), name="first.csv")
    before, content = states(), table(header, second.replace(", ", " "))
    with pytest.raises(CommandError, match=r"--source NAME.*--overwrite"):
        load(content, name="second.csv")
    assert states() == before
    assert "3 updated" in load(content, "--overwrite", name="second.csv")


@pytest.mark.parametrize(
    ("header", "row"),
    [("title,date", "Sale {n},190{n}"), ("title,box", "Deed {n},7"), ("date,shelfmark", "191{n},M{n}")],
)
def test_a_revised_file_may_have_a_new_name(load, header, row):
    load(table("title,date,shelfmark", "Deed {n},190{n},M{n}"), name="first.csv")
    assert "3 updated" in load(table(header, row), name="revised.csv")


def test_another_archives_export_does_not_replace_them_either(load):
    load(table("title", "Letter from Reza {n}"))
    theirs = exported("jsonl")
    Record.objects.all().delete()
    load(table("title", "Letter from Ali {n}"))
    with pytest.raises(CommandError, match="--source NAME"):
        load(theirs, name="theirs.jsonl")


def manuscript(title="Quran", shelfmark="", authors=""):
    return (
        f"<TEI><msDesc xml:id='ms1'><msIdentifier><idno>{shelfmark}</idno></msIdentifier>"
        f"<msContents><msItem><title>{title}</title>{authors}</msItem></msContents></msDesc></TEI>"
    )


def test_manuscripts_that_share_an_id_and_a_word_stay_two(load):
    load(manuscript("Letter from Ali"), name="a.xml")
    assert "1 created" in load(manuscript("Letter from Reza"), name="b.xml")


def test_files_that_share_an_id_take_linear_work(load, tmp_path, monkeypatch, django_assert_max_num_queries):
    compared, compare = [], kinship.compare
    monkeypatch.setattr(kinship, "compare", lambda *given: compared.append(1) or compare(*given))
    (tmp_path / "files").mkdir()
    for title, said in (("Quran", "200 created"), ("The Quran", "0 created, 200 updated")):
        for number in range(200):
            (tmp_path / f"files/{number}.xml").write_text(manuscript(title, f"Or. {number}"))
        with django_assert_max_num_queries(400):
            assert said in load(None, name="files")
    assert len(compared) < 200 * 25
    assert values("shelfmark")["ms1"] == ["Or. 0"]


def renaming(**new):
    return lambda row: row | {"identifier": new.get(row["identifier"], row["identifier"])}


@pytest.fixture
def linked(load):
    load("id,title,parent\na,Deed,\nb,Letter,a\n")
    Link.objects.create(record=Record.objects.get(identifier="b"), target=Record.objects.get(identifier="a"))
    edit("b")


def test_an_identifier_that_is_edited_in_an_export_renames_its_record(linked, load):
    before = states()
    edited = through_a_spreadsheet(exported("csv"), renaming(a="z"))
    assert "0 created, 1 updated" in load(edited, name="export.csv")
    assert "0 created, 0 updated" in load(edited, name="export.csv")
    assert states() == {"z": before["a"] | {"identifier": "z"}, "b": before["b"]}
    assert "0 created, 0 updated" in load("id,title,parent\na,Deed,\nb,Letter,a\n")
    run("undo_import", "last")
    run("undo_import", "last")
    run("undo_import", "last")
    assert states() == before


@pytest.mark.parametrize("is_copy_first", [False, True])
def test_a_row_that_is_copied_in_an_export_is_a_new_record(linked, load, is_copy_first):
    header, first, second = exported("csv").decode("utf-8-sig").splitlines()
    copy = first.replace('"a"', '"z"', 1).replace("Deed", "Sale")
    content = "\n".join([header, *([copy, first] if is_copy_first else [first, copy]), second])
    assert "1 created, 0 updated" in load(content, name="export.csv")
    assert "0 created, 0 updated" in load(content, name="export.csv")
    assert values("title") == {"a": ["Deed"], "b": ["Letter"], "z": ["Sale"]}


@pytest.mark.parametrize("new", [{"a": "b", "b": "a"}, {"a": "z", "b": "z"}], ids=["swapped", "the same"])
def test_an_edited_identifier_must_be_free(linked, load, new):
    before = states()
    with pytest.raises(CommandError, match="another record"):
        load(through_a_spreadsheet(exported("csv"), renaming(**new)), name="export.csv")
    assert states() == before


def test_an_export_finds_its_record_after_that_was_undone_and_imported_again(load):
    load(catalogue := "id,title\na,Deed\n")
    content = exported("csv")
    run("undo_import", "last")
    load(catalogue)
    assert "0 created" in load(content, name="export.csv")


def test_an_export_keeps_a_link_whose_target_has_been_renamed(make_record, load):
    letter, deed = make_record(identifier="letter"), make_record(identifier="deed")
    letter.links.create(target=deed)
    history.commit(letter)
    content = exported("jsonl").splitlines()[0]
    Record.objects.filter(pk=deed.pk).update(identifier="sale")
    load(content, name="export.jsonl")
    assert letter.links.get().target == deed


@pytest.mark.parametrize("comment", ["", "Imported from my notes"])
def test_a_comment_does_not_change_the_merge(load, make_record, comment):
    record = make_record(identifier="a", title="Deed", shelfmark="M1")
    record.description = "The editor's"
    record.save()
    history.commit(record, comment=comment)
    assert "changed: description" in load("id,title,shelfmark,description\na,Deed,M1,The file's\n")
    assert values("description") == {"a": ["The editor's"]}


@pytest.mark.parametrize(
    "address",
    [
        *("https://viaf.org/viaf/", "http://viaf.org/viaf/XXXX", "https://viaf.org/viaf/0", "viaf:000000"),
        *("https://www.wikidata.org/wiki/", "http://id.loc.gov/authorities/names", "https://d-nb.info/gnd/"),
        *("http://syriaca.org/person/", "https://example.org", "https://example.org/people.xml#", "p_0000"),
    ],
)
def test_an_address_without_an_entry_identifies_no_one(load, address):
    authors = "".join(f"<author ref='{address}'>{name}</author>" for name in ("Sadi", "Hafiz"))
    load(manuscript(authors=authors), name="a.xml")
    assert list(Person.objects.values_list("name", "identifiers")) == [("Hafiz", ""), ("Sadi", "")]


@pytest.mark.parametrize("cell", ["https://viaf.org/viaf/", "0", "n/a", "?"])
def test_nor_does_a_placeholder_in_a_list_of_people(load, cell):
    assert "2 created" in load(f"name,born,died,viaf\nSadi,1210,1291,{cell}\nHafiz,1325,1390,{cell}\n")
    assert set(Person.objects.values_list("identifiers", flat=True)) == {""}


@pytest.mark.parametrize(
    "address",
    [
        "https://en.wikipedia.org/wiki/Hafez",
        "https://example.org/people.xml#sadi",
        "https://example.org/p?id=7",
        "https://example.org/people/sadi.html",
    ],
)
def test_an_entry_need_not_be_a_number(address):
    assert names.outside_identifier(address) == address


@pytest.mark.parametrize("is_known", [False, True], ids=["both new", "beside a bare name"])
@pytest.mark.parametrize(
    "pair",
    [
        ("https://viaf.org/viaf/1", "https://viaf.org/viaf/2"),
        ("https://viaf.org/viaf/1", "https://www.wikidata.org/entity/Q2"),
        ("https://example.org/person/1/view", "https://example.org/person/2/view"),
        ("person_1234", "person_f5678"),
    ],
)
def test_namesakes_with_different_identifiers_stay_two(load, pair, is_known):
    if is_known:
        Person.objects.create(name="Muhammad")
    load(manuscript(authors="".join(f"<author ref='{one}'>Muhammad</author>" for one in pair)), name="a.xml")
    assert tuple(one.person.identifiers for one in Record.objects.get().involvements.all()) == pair


def test_two_authority_files_may_know_one_person(load):
    for number, address in enumerate(("https://viaf.org/viaf/1", "https://www.wikidata.org/entity/Q2")):
        author = f"<author ref='{address}'>Sadi, 1210-1291</author>"
        load(manuscript(shelfmark=f"Or. {number}", authors=author), name=f"{number}.xml")
    assert len(Person.objects.get().identifiers.split()) == 2


@pytest.mark.parametrize("road", ["revert", "undo", "overwrite", "export", "export with overwrite"])
def test_a_merged_person_is_listed_once(load, road):
    load(catalogue := "id,title,author\na,Gulistan,Sadi; Saadi\n")
    record, export = Record.objects.get(), exported("jsonl")
    if road == "undo":
        load("id,title,author\na,Gulistan,Hafiz\n")
    duplicates.merge(Person.objects.get(name="Sadi"), [Person.objects.get(name="Saadi")])
    if road == "revert":
        history.revert(history.revisions_of(record).last())
    elif road == "undo":
        run("undo_import", "last")
    else:
        load(export if "export" in road else catalogue, *["--overwrite"] * ("overwrite" in road))
    assert people(record) == [("author", "Sadi")]
    assert record.involvements.get().written_as == "Sadi\nSaadi"
