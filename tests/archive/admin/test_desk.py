"""Entering one record after another, and what becomes of a form whose record has changed under it."""

import errno

import pytest

from archive import history
from archive.models import Collection, Document, Place, Record, Section
from tests.archive.admin.forms import edit_url, fields_of, served, submit

ADD = "/admin/archive/document/add/"


def test_the_next_form_keeps_collection_parent_place_and_calendar(admin_client, make_record):
    shared = {
        "collection": str(Collection.objects.create(name="Deeds").pk),
        "place": str(Place.objects.create(name="Yazd").pk),
        "parent": str(make_record().pk),
        "datings-0-calendar": "solar-hijri",
    }
    page = submit(admin_client, ADD, {**shared, "title": "First", "datings-0-text": "1290", "_addanother": 1})
    form, address = fields_of(page), page.redirect_chain[-1][0]
    assert form.items() >= {**shared, "title": "", "datings-0-text": ""}.items()

    submit(admin_client, address, {"title": "Second", "datings-0-text": "1290"}, form)
    submit(admin_client, address, {"title": "Undated"}, form)
    second, undated = (Document.objects.get(title=title) for title in ("Second", "Undated"))
    assert (second.datings.get().read_calendar, second.position) == ("solar-hijri", 2)
    assert (undated.datings.count(), undated.place.name) == (0, "Yazd")
    assert admin_client.get(ADD, {"collection": "x", "parent": "9" * 30, "calendar": "<"}).status_code == 200


def test_the_previews_follow_the_collection_chosen(admin_client):
    chosen = {"collection": Collection.objects.create(name="Deeds", calendar="hijri").pk}
    url = "/admin/archive/record/preview/"
    assert "ambiguous" in admin_client.get(url, {"date": "1290"}).text
    shown = admin_client.get(url, {"date": "1290", **chosen}).text
    assert "1290 AH" in shown
    assert "usual one of its collection" in shown
    offers = admin_client.post(url, {"label": "colophon", "text": "Copied in the year 1290.", **chosen}).text
    assert (offers.count("<button"), "1290 AH" in offers) == (1, True)


@pytest.mark.parametrize("change", [{"extra": '{"a": NaN}'}, {"position": 2**31}])
def test_what_could_not_be_imported_again_is_refused(admin_client, change):
    assert "errorlist" in submit(admin_client, ADD, change).text
    assert not Record.objects.exists()


@pytest.fixture
def typing(admin_client, make_record):
    """A record, and its form with an editor's unsaved changes."""
    record = make_record("471 AH", title="Deed")
    Section.objects.create(record=record, label="notes", text="Torn")
    history.commit(record)
    changes = {"description": "An hour's <work>", "datings-0-text": "472 AH", "sections-0-text": "Mended"}
    return record, served(admin_client, edit_url(record)) | changes


def test_a_record_deleted_meanwhile_is_recovered_with_the_editors_text(admin_client, typing):
    record, form = typing
    url, pk = edit_url(record), record.pk
    history.delete(record)
    page = submit(admin_client, url, {}, form)
    assert "An hour&#x27;s &lt;work&gt;</dd>" in page.text
    assert not Record.objects.exists()

    submit(admin_client, url, {"_recover": 1}, fields_of(page))
    back = Record.objects.get(pk=pk)
    assert (back.description, back.datings.get().text) == ("An hour's <work>", "472 AH")
    assert back.sections.get().text == "Mended"


def test_recovering_does_not_overwrite_what_another_changed_first(admin_client, typing):
    record, form = typing
    url = edit_url(record)
    submit(admin_client, url, {"title": "Theirs"})
    history.delete(Record.objects.get())
    assert "Someone else has changed" in submit(admin_client, url, {"_recover": 1}, form).text
    assert Record.objects.values_list("title", "description").get() == ("Theirs", "")


def test_an_editor_who_may_not_recover_still_gets_their_text(client, make_user, typing):
    record, form = typing
    url = edit_url(record)
    history.delete(record)
    client.force_login(make_user("change_document"))
    page = submit(client, url, {}, form).text
    assert ("Mended" in page, "_recover" in page) == (True, False)
    assert submit(client, url, {"_recover": 1}, form).status_code == 403


def test_a_place_deleted_meanwhile(admin_client):
    place = Place.objects.create(name="Rayy")
    history.commit(place)
    url = f"/admin/archive/place/{place.pk}/change/"
    form = served(admin_client, url)
    history.delete(place)
    page = submit(admin_client, url, {"description": "Near Tehran"}, form)
    submit(admin_client, url, {"_recover": 1}, fields_of(page))
    assert Place.objects.get().description == "Near Tehran"


def test_text_in_a_row_that_was_deleted_meanwhile_comes_back(admin_client, typing):
    record, form = typing
    submit(admin_client, edit_url(record), {"sections-0-DELETE": "on", "datings-0-DELETE": "on"})
    back = fields_of(submit(admin_client, edit_url(record), {}, form))
    assert (back["sections-0-text"], back["datings-0-text"]) == ("Mended", "472 AH")
    assert not Section.objects.exists()


def test_a_full_disk_gives_the_form_back(admin_client, typing, monkeypatch):
    def no_room(*arguments):
        raise OSError(errno.ENOSPC, "No space left on device")

    record, form = typing
    monkeypatch.setattr("archive.records.revisions.add", no_room)
    page = submit(admin_client, edit_url(record), {}, form)
    assert ("disk is full" in page.text, fields_of(page)["sections-0-text"]) == (True, "Mended")
    assert Section.objects.get().text == "Torn"


def test_a_form_is_saved_although_a_record_that_it_links_to_has_gone(admin_client, make_record):
    record, gone, staying = make_record(), make_record(), make_record()
    for target in (gone, staying):
        record.links.create(target=target)
    form = served(admin_client, edit_url(record))
    history.delete(gone)
    submit(admin_client, edit_url(record), {"title": "Saved", "links-1-relation": "answers"}, form)
    assert record.links.values_list("record__title", "target", "relation").get() == (
        "Saved",
        staying.pk,
        "answers",
    )
