"""Importing a catalogue again."""

from contextlib import nullcontext

import pytest
from django.core.management import CommandError

from archive import history
from archive.editing import duplicates
from archive.models import Person, Place, Record
from tests.archive.exchange.editing import delete, edit, edit_dating, states, values
from tests.archive.exchange.shown import all_dates, people, sections


def test_an_unchanged_file_changes_nothing(sample):
    sample("reimport.csv", "--publish")
    edit("A1", title="Corrected", published=False, place=None)
    edit_dating("A2", text="Rajab 1138")
    delete("A4")
    before = states()
    report = sample("reimport.csv", "--publish")
    assert "0 created, 0 updated, 5 unchanged" in report
    assert "A4: An editor has deleted this record" in report
    assert states() == before


def test_overwrite_lets_the_file_win(sample):
    sample("reimport.csv", "--publish")
    before, pk = states(), Record.objects.get(identifier="A4").pk
    edit("A1", title="Corrected", published=False)
    edit_dating("A2", text="Rajab 1138")
    delete("A4")
    sample("reimport.csv", "--publish", "--overwrite")
    assert states() == before
    assert Record.objects.get(identifier="A4").pk == pk


def test_each_side_keeps_its_changes_and_a_true_conflict_is_listed(load):
    header = "id,title,description,shelfmark,box,date\n"
    load(f"{header}a,Deed,Torn,M1,7,471 AH\n")
    edit("a", title="Editor's", description="Mended")
    report = load(f"{header}a,Source's,Torn,,,472 AH\n")
    assert values("title", "description", "shelfmark", "extra") == {"a": ["Editor's", "Mended", "", {}]}
    assert all_dates() == {"a": ["472 AH"]}
    assert "Both the file and an editor have changed: title." in report
    assert "shelfmark: “M1” → “”" in report


def test_lists_are_merged_item_by_item(load):
    header = "id,subjects,author,colophon\n"
    load(f"{header}a,land; water,Sadi,At Yazd\n")
    record = edit("a", subjects=["land", "water", "gardens"])
    record.involvements.create(person=Person.objects.create(name="Katib"), role="scribe")
    record.sections.update(text="At Yazd, corrected")
    report = load(f"{header}a,land; wells,Sadi; Hafiz,At Qum\n")
    record.refresh_from_db()
    assert record.subjects == ["land", "gardens", "wells"]
    assert people(record) == [("author", "Sadi"), ("scribe", "Katib"), ("author", "Hafiz")]
    assert (sections(record), "changed: sections." in report) == ({"colophon": "At Yazd, corrected"}, True)


def test_a_corrected_or_merged_name_does_not_come_back(load):
    load("id,place,author\na,Teheran,Saadi\n")
    place, kept = Place.objects.get(), Person.objects.create(name="Sadi", died="1291")
    place.name = "Tehran"
    place.save()
    history.commit(place)
    duplicates.merge(kept, [Person.objects.get(name="Saadi")])
    assert "1 created, 0 updated" in load("id,place,author\na,Teheran,Saadi\nb,Teheran,Saadi\n")
    assert (Place.objects.get().records.count(), Person.objects.get().involvements.count()) == (2, 2)


def test_publish_leaves_what_an_editor_has_withdrawn(load):
    load(content := "id,title\na,Deed\nb,Letter\n")
    edit("a", published=True)
    edit("a", published=False)
    load(content, "--publish")
    assert values("published") == {"a": [False], "b": [True]}


def test_a_record_is_found_again_under_a_new_identifier(load):
    load("id,title,box\na,Deed,1\n")
    Record.objects.update(identifier="majlis-1")
    assert "0 created, 1 updated" in load("id,title,box\na,Deed,2\n")


@pytest.mark.parametrize(
    "mapping", ["date=Date.creation", "identifier=", "identifier=Title", "description=Title", "date="]
)
def test_a_row_is_known_whatever_the_mapping(sample, mapping):
    sample("odd-headers.csv")
    assert "0 created" in sample("odd-headers.csv", "--map", mapping)
    assert list(all_dates().values()) == [["1120 AH"], ["1275 AH"]]


def test_following_the_hint_dates_the_records_and_doubles_none(load):
    assert "--map date=COLUMN" in load(content := "title,x\nDeed,1120 AH\n")
    assert "0 created, 1 updated" in load(content, "--map", "date=x")
    assert (list(all_dates().values()), Record.objects.get().extra) == ([["1120 AH"]], {})


def test_two_lists_numbered_from_one_do_not_become_one(sample):
    sample("library-1.csv")
    with pytest.raises(CommandError, match=r"about something else.*--source"):
        sample("library-2.csv")
    for _again in range(2):
        sample("library-2.csv", "--source", "malek")
    assert values("title", "shelfmark") == {"1": ["Majlis deed", "M-1"], "malek:1": ["Malek letter", ""]}


@pytest.mark.parametrize(
    ("rows", "is_refused"),
    [
        ("{n},Letter,{n} Safar 1290,L{n},", True),  # all that they share is a common title
        ("{n},A bill,{n} Safar 1290,,", True),
        ("{n},A bill,{n} Rajab 1183,,Burnt", False),
        ("{n},A bill,{n} Safar 1290,M{n},Burnt", False),
    ],
)
def test_a_revision_is_told_from_another_list_of_the_same_name(load, rows, is_refused):
    def table(row):
        return "id,title,date,shelfmark,description\n" + "\n".join(row.format(n=n) for n in (1, 2, 3))

    load(table("{n},Letter,{n} Rajab 1183,M{n},Torn"))
    with pytest.raises(CommandError, match="something else") if is_refused else nullcontext():
        assert "3 updated" in load(table(rows))


def test_a_dry_run_says_what_would_change(load):
    load("id,title,date\na,Deed,471 AH\n")
    assert "a: title: “Deed” → “Sale”" in load("id,title,date\na,Sale,471 AH\n", "--dry-run")
    assert values("title") == {"a": ["Deed"]}


def test_updating_takes_no_query_for_each_row(load, django_assert_max_num_queries):
    def rows(title, year):
        return "id,title,date,place,author\n" + "".join(
            f"{n},{title} {n},{year} AH,Rayy,Sadi\n" for n in range(300)
        )

    load(rows("Deed", 471))
    with django_assert_max_num_queries(70):
        assert "300 updated" in load(rows("Deed of sale", 472))
