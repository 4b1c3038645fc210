from archive import history
from archive.models import Link, Place, Record, Revision
from tests.archive.admin.forms import edit_url, submit


def revert(client, revision, screen="document"):
    return client.post(f"/admin/archive/{screen}/revert/{revision.pk}/", follow=True)


def test_a_revert_restores_the_record_with_its_datings(admin_client, make_record):
    record = make_record("9 Ramadan 471", "472 AH", title="Before")
    first = history.revisions_of(record).get()
    changes = {"title": "After", "datings-0-text": "500 AH", "datings-1-DELETE": "on"}
    submit(admin_client, edit_url(record), changes)

    page = admin_client.get(f"/admin/archive/document/{record.pk}/history/").text
    assert '<del dir="auto">9 Ramadan 471</del> <ins dir="auto">500 AH</ins>' in page
    assert "admin" in page

    revert(admin_client, first)
    record.refresh_from_db()
    assert (record.title, record.sort_earliest) == ("Before", 2115236)
    assert [dating.text for dating in record.datings.all()] == ["9 Ramadan 471", "472 AH"]
    assert [one.action for one in history.revisions_of(record)] == ["reverted", "changed", "created"]


def test_a_deleted_record_returns_under_its_address_with_its_links_and_place(admin_client, make_record):
    place = Place.objects.create(name="Isfahan")
    record, other = make_record("471 AH", title="Deed", place=place), make_record(kind="event")
    Link.objects.create(record=other, target=record, relation="is told in")
    admin_client.post(f"/admin/archive/document/{record.pk}/delete/", {"post": "yes"})
    admin_client.post(f"/admin/archive/place/{place.pk}/delete/", {"post": "yes"})
    assert (Record.objects.count(), Place.objects.count()) == (1, 0)
    assert "Deed" in admin_client.get("/admin/archive/document/deleted/").text
    assert "Deed" not in admin_client.get("/admin/archive/event/deleted/").text

    revert(admin_client, history.revisions_of(record).first())
    back = Record.objects.get(pk=record.pk)
    assert (back.place.name, back.datings.get().earliest, back.backlinks.get().record) == (
        "Isfahan",
        2114992,
        other,
    )
    assert "Deed" not in admin_client.get("/admin/archive/document/deleted/").text


def test_a_revert_that_would_take_anothers_identifier_says_so(admin_client, make_record):
    record = make_record(identifier="one")
    first = history.revisions_of(record).get()
    submit(admin_client, edit_url(record), {"identifier": "two"})
    make_record(identifier="one")
    assert "Another entry now has this" in revert(admin_client, first).text
    assert Record.objects.get(pk=record.pk).identifier == "two"


def test_places_and_bulk_actions_have_history_too(admin_client, make_record):
    submit(admin_client, "/admin/archive/place/add/", {"name": "Rayy"})
    submit(admin_client, f"/admin/archive/place/{Place.objects.get().pk}/change/", {"name": "Tehran"})
    revert(admin_client, Revision.objects.last(), "place")
    assert Place.objects.get().name == "Rayy"

    record = make_record(published=False)
    admin_client.post("/admin/archive/document/", {"action": "publish", "_selected_action": record.pk})
    assert [one.state["published"] for one in history.revisions_of(record)] == [True, False]


def test_a_reader_sees_history_but_cannot_revert(client, make_user, make_record):
    record = make_record()
    client.force_login(make_user("view_document"))
    assert client.get(f"/admin/archive/document/{record.pk}/history/").status_code == 200
    assert revert(client, history.revisions_of(record).get()).status_code == 403
