"""Deleting records and bringing them back."""

from itertools import permutations

import pytest
from django.core.management import CommandError

from archive import history, jobs
from archive.editing import selections
from archive.models import Job, Record
from tests.archive.admin.forms import edit_url, served, submit
from tests.archive.exchange.editing import delete, edit, run, values
from tests.archive.exchange.test_exports_coming_back import through_a_spreadsheet
from tests.archive.exchange.test_round_trip import exported

LEVELS = ("fonds", "series", "subseries", "file", "item")
TREE = "id,title,parent\nfonds,Papers,\npart,Letter,fonds\n"


def recover(pk):
    return history.revert(history.revisions_of(Record(pk=pk)).filter(action="deleted").first())


@pytest.fixture
def chain(make_record):
    records = []
    for level in LEVELS:
        records.append(make_record(identifier=level, parent=records[-1] if records else None))
    return {record.identifier: record.pk for record in records}


@pytest.mark.parametrize("deleted", [*permutations(LEVELS[1:4]), "together"])
def test_each_record_stands_under_its_nearest_ancestor_that_exists(chain, deleted):
    for recovered in permutations(LEVELS[1:4]):
        if deleted == "together":
            selections.delete([chain[level] for level in recovered], None)
        else:
            for level in deleted:
                delete(level)
        for level in recovered:
            recover(chain[level])
            parents = {key: parent for key, (parent,) in values("parent__identifier").items()}
            present = [one for one in LEVELS if one in parents]
            assert [parents[one] for one in present] == [None, *present[:-1]]


def test_a_part_that_an_editor_has_moved_since_is_left_there(chain):
    delete("file")
    edit("item", parent_id=chain["fonds"])
    recover(chain["file"])
    assert values("parent__identifier")["item"] == ["fonds"]


def test_versions_hold_when_an_import_recovers_a_fonds(load):
    load(TREE)
    delete("fonds")
    load(TREE, "--overwrite")
    part = edit("part", title="Corrected")
    assert (part.parent.title, part.version) == ("Papers", history.revisions_of(part).count())
    content = exported("csv")
    assert "0 updated" in load(content, name="export.csv")
    assert "2 updated" in load(through_a_spreadsheet(content, lambda row: row | {"title": "Again"}))


def test_an_import_cannot_recover_what_has_lost_its_identifier(load, make_record):
    load(TREE)
    delete("fonds")
    make_record(identifier="fonds")
    with pytest.raises(CommandError, match="“fonds” cannot be recovered"):
        load(TREE, "--overwrite")


def test_a_stale_instance_does_not_turn_the_version_back(make_record):
    stale = make_record(identifier="a")
    edit("a", title="Second")
    stale.title = "Third"
    stale.save()
    history.commit(stale)
    assert Record.objects.get().version == stale.version == 3


@pytest.fixture
def letter(make_record):
    """It links to the deed."""
    letter = make_record(identifier="letter")
    letter.links.create(target=make_record(identifier="deed"), relation="cites")
    history.commit(letter)
    return letter


def cited(letter):
    return [link.target.identifier for link in letter.links.all()]


@pytest.mark.parametrize("steps", ["export delete import recover", "delete export recover import"])
@pytest.mark.parametrize("format", ["csv", "jsonl"])
def test_a_link_outlasts_an_export(letter, load, steps, format):
    deed = letter.links.get().target_id
    for step in [*steps.split(), "import"]:
        if step == "export":
            content = exported(format)
        elif step == "import":
            load(content, name="export")
        else:
            delete("deed") if step == "delete" else recover(deed)
    assert cited(letter) == ["deed"]


def test_a_link_outlasts_a_put(letter, api, admin_user):
    api.force_authenticate(admin_user)
    url, deed = f"/api/v1/records/{letter.pk}/", letter.links.get().target_id
    delete("deed")
    seen = api.get(url).json()
    recover(deed)
    assert (api.put(url, seen, format="json").status_code, cited(letter)) == (409, ["deed"])


def test_a_link_outlasts_a_form(letter, admin_client):
    deed = letter.links.get().target_id
    delete("deed")
    form = served(admin_client, edit_url(letter))
    recover(deed)
    submit(admin_client, edit_url(letter), {"title": "Saved"}, form)
    assert (values("title")["letter"], cited(letter)) == (["Saved"], ["deed"])


def test_a_link_outlasts_an_undo(letter, load):
    deed = letter.links.get().target_id
    load('{"identifier": "letter", "links": [], "tarikh": 2}\n', "--overwrite")
    delete("deed")
    run("undo_import", "last")
    recover(deed)
    assert cited(letter) == ["deed"]


def test_the_records_of_an_undone_import_come_back_with_their_ties(load, monkeypatch):
    monkeypatch.setattr("archive.models.bulk.BATCH", 1)
    lines = ['{"id": "a", "title": "A", "links": [{"identifier": "b"}]}', '{"id": "b", "title": "B"}']
    load("\n".join(lines), name="a.jsonl")
    ids = list(Record.objects.order_by("pk").values_list("pk", flat=True))
    run("undo_import", "last")
    first, _second = map(recover, ids)
    assert cited(first) == ["b"]


def test_a_recovered_record_is_still_the_one_that_was_exported(make_record, load):
    record = make_record(identifier="a", title="First")
    edit("a", title="Second")
    content = exported("csv").replace(b'"Second"', b'"Third"')
    delete("a")
    assert recover(record.pk).created == record.created
    assert "1 updated" in load(content)


def test_undoing_an_overwrite_deletes_each_level_again(load):
    load(catalogue := TREE + "item,Page,part\n")
    delete("fonds")
    delete("part")
    load(catalogue, "--overwrite")
    assert values("parent__identifier") == {"fonds": [None], "part": ["fonds"], "item": ["part"]}
    run("undo_import", "last")
    assert values("parent") == {"item": [None]}


@pytest.fixture
def large_fonds(load):
    load("id,title,parent\ntop,All,\nfonds,Papers,top\n" + "".join(f"{n},Bill,fonds\n" for n in range(300)))
    return Record.objects.get(identifier="fonds")


def test_a_large_fonds_takes_no_query_for_each_part(large_fonds, django_assert_max_num_queries):
    pk, order = large_fonds.pk, [str(number) for number in range(300)]
    for step, parent in ((lambda: history.delete(large_fonds), "top"), (lambda: recover(pk), "fonds")):
        with django_assert_max_num_queries(100):
            step()
        parts = Record.objects.filter(parent__identifier=parent).order_by("position")
        assert [one.identifier for one in parts] == order


@pytest.mark.parametrize("is_listed", [False, True], ids=["from its page", "from the list"])
def test_the_admin_deletes_and_recovers_a_large_fonds_in_the_background(large_fonds, admin_client, is_listed):
    pk = large_fonds.pk
    chosen = {"action": "delete_selected", "_selected_action": pk} if is_listed else {}
    admin_client.post(
        "/admin/archive/document/" + f"{pk}/delete/" * (not is_listed), {"post": "yes", **chosen}
    )
    assert Record.objects.filter(parent=pk).count() == 300
    jobs.run.call(Job.objects.get().pk)
    assert Record.objects.filter(parent__identifier="top").count() == 300

    admin_client.post(f"/admin/archive/document/revert/{history.revisions_of(large_fonds).first().pk}/")
    assert not Record.objects.filter(pk=pk)
    jobs.run.call(Job.objects.first().pk)
    assert Record.objects.filter(parent=pk).count() == 300
