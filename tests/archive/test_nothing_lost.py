"""What deleting must neither lose nor give away."""

from importlib import import_module
from types import SimpleNamespace

import pytest
from django.apps import apps
from django.contrib.auth.models import User
from django.db import connection

from archive import history, jobs
from archive.editing import duplicates, selections
from archive.models import (
    Collection,
    Dating,
    DraftMention,
    Import,
    Involvement,
    Job,
    Link,
    Person,
    Place,
    Record,
)


def delete_singly(records):
    for record in records:
        history.delete(Record.objects.get(pk=record.pk))


def delete_together(records):
    selections.delete([record.pk for record in records], None)


@pytest.mark.parametrize("delete", [delete_singly, delete_together])
@pytest.mark.parametrize("which", ["first", "last"])  # its deletion, or the state before that
def test_ties_come_back_in_whatever_order_records_do(make_record, delete, which):
    for order in [(0, 1, 2), (2, 1, 0), (1, 2, 0)]:
        fonds, staying = make_record(), make_record()
        records = [fonds, make_record(parent=fonds), make_record()]
        ties = {(0, 2), (2, 0), (1, 2), (3, 1), (2, 3)}
        everyone = [*records, staying]
        for one, other in ties:
            Link.objects.create(record=everyone[one], target=everyone[other])
            history.commit(everyone[one])
        delete(records)
        deletions = [history.revisions_of(record)[0 if which == "first" else 1] for record in records]
        for number in order:
            history.revert(deletions[number])
        links = Link.objects.filter(record__in=everyone)
        assert {(everyone.index(link.record), everyone.index(link.target)) for link in links} == ties
        assert list(fonds.parts.all()) == [records[1]] or which == "last"  # it had been moved up by then


def test_a_deleted_user_is_still_named(admin_client, make_record):
    user, record = User.objects.create_user("maryam"), make_record()
    history.commit(record, user, action="changed")
    Import.objects.create(file="a.csv", user=user, report={"counts": {"created": 1, "updated": 0}})
    job = jobs.start("change", "Withdrawing", user, {"published": False}, [record.pk])
    admin_client.post(f"/admin/auth/user/{user.pk}/delete/", {"post": "yes"})
    assert not User.objects.filter(username="maryam")
    for path in (f"document/{record.pk}/history/", "import/"):
        assert "maryam" in admin_client.get(f"/admin/archive/{path}").text

    jobs.run.call(job.pk)  # their permissions have gone with them
    job = Job.objects.get()
    assert (job.user_name, job.state, Record.objects.get().published) == ("maryam", "failed", True)


def drop_names(record):
    record.place = record.collection = None
    record.save()
    record.datings.all().delete()
    record.involvements.all().delete()
    history.commit(record)


@pytest.mark.parametrize("remove", [history.delete, lambda record: delete_together([record]), drop_names])
def test_what_only_a_draft_named_stays_hidden(api, make_record, remove):
    def listed():
        lists = (api.get(f"/api/v1/{name}/").json() for name in ("places", "collections", "people"))
        return [one["name"] for answer in lists for one in answer["results"]]

    Place.objects.create(name="In the gazetteer")
    rayy, qum = (Place.objects.create(name=name) for name in ("Rayy", "Qum"))
    papers = Collection.objects.create(name="Papers")
    draft = make_record({"text": "471 AH", "place": qum}, published=False, place=rayy, collection=papers)
    Involvement.objects.create(record=draft, person=Person.objects.create(name="Informer"))
    history.commit(draft)
    remove(draft)
    assert listed() == ["In the gazetteer"]
    make_record(place=rayy)
    assert listed() == ["In the gazetteer", "Rayy"]


def save_with(**values):
    def save(place, person):
        place.__dict__.update(values)
        place.save()

    return save


@pytest.mark.parametrize(
    ("change", "found_by", "earliest"),
    [
        (save_with(other_names="Londinium"), "Londinium", 2342063),
        (save_with(region="gb"), "London", 2342074),
        (lambda place, _: duplicates.merge(Place.objects.create(name="Lunden"), [place]), "Lunden", 2342063),
        (
            lambda _, person: duplicates.merge(Person.objects.create(name="Samuel"), [person]),
            "Samuel",
            2342063,
        ),
    ],
    ids=["name", "changeover", "merged place", "merged person"],
)
def test_a_change_to_what_many_records_name_takes_few_queries(
    api, make_record, django_assert_max_num_queries, change, found_by, earliest
):
    place, person = Place.objects.create(name="London"), Person.objects.create(name="Pepys")
    for _ in range(25):
        Involvement.objects.create(record=make_record("1 April 1700", place=place), person=person)
    with django_assert_max_num_queries(70):  # one by one, each record takes fifteen
        change(place, person)
    assert api.get("/api/v1/records/", {"q": found_by}).json()["count"] == 25
    assert set(Dating.objects.values_list("earliest", flat=True)) == {earliest}


def test_an_older_archive_learns_its_causes_and_what_its_drafts_named(api, make_record):
    migration = import_module("archive.migrations.0011_fill_causes_and_draft_mentions")
    history.delete(make_record(published=False, place=Place.objects.create(name="Rayy")))
    make_record("1290", "Monday 9 Ramadan 471", "471 AH")
    DraftMention.objects.all().delete()
    Dating.objects.update(cause="")
    for operation in migration.Migration.operations:
        operation.code(apps, SimpleNamespace(connection=connection))
    assert api.get("/api/v1/places/").json()["count"] == 0
    assert list(Dating.objects.values_list("cause", flat=True)) == ["ambiguous", "weekday-disagrees", ""]
