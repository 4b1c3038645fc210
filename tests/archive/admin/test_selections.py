"""Changing a selection, or all the hits of a search."""

import pytest

from archive import history, jobs
from archive.models import Collection, Dating, Job, Place, Record
from tests.archive.admin.forms import fields_of

LIST = "/admin/archive/document/"


def change(client, values, url=LIST, between=lambda: None):
    """Of all the hits."""
    first = {"action": "change_selected", "select_across": 1, "index": 0, "_selected_action": 1}
    form = fields_of(client.post(url, first))
    between()
    return client.post(url, form | values, follow=True)


@pytest.mark.parametrize("quick", [200, 1], ids=["at once", "as a job"])
def test_all_the_hits_change_with_history(admin_client, api, make_record, monkeypatch, quick):
    monkeypatch.setattr("archive.admin.jobs.QUICK_RECORDS", quick)
    deeds = [make_record("1290", title="Deed", published=False) for _ in range(2)]
    other = make_record("1290", title="Letter")
    collection, place = (
        Collection.objects.create(name="Qajar", calendar="hijri"),
        Place.objects.create(name="Yazd"),
    )
    values = {"collection": collection.pk, "place": place.pk, "type": "sale", "status": "published"}
    change(admin_client, values, f"{LIST}?q=deed")
    assert Job.objects.count() == (quick == 1)
    for job in Job.objects.all():
        jobs.run.call(job.pk)

    asked = {"date": "1290 AH", "q": "Yazd", "type": "sale", "collection": "Qajar"}
    assert api.get("/api/v1/records/", asked).json()["count"] == 2
    assert history.revisions_of(other).count() == 1
    changed, before = history.revisions_of(deeds[0])
    assert changed.user_name == "admin"
    back = history.revert(before)
    assert (back.collection, back.published, back.datings.get().status) == (None, False, "ambiguous")


def test_moving_to_a_collection_reads_the_dates_in_its_calendar(admin_client, make_record):
    make_record("1290")
    change(admin_client, {"collection": Collection.objects.create(name="Qajar", calendar="hijri").pk})
    assert Dating.objects.get().read_calendar == "hijri"


def test_a_calendar_goes_only_where_it_can_hold(admin_client, make_record):
    make_record("1290", {"text": "1291", "calendar": "solar-hijri"}, "3 May 1850", "1900", type="sale")

    def calendars_after(values):
        change(admin_client, values)
        return list(Dating.objects.values_list("calendar", flat=True))

    assert calendars_after({"calendar": "hijri"}) == ["hijri", "solar-hijri", "", ""]
    assert calendars_after({"calendar": "hijri", "replace_calendars": "on"}) == ["hijri", "hijri", "", ""]
    assert calendars_after({"empty": ["calendar", "type"]}) == ["", "", "", ""]
    assert Record.objects.get().type == ""


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({}, "Choose something"),
        ({"type": "sale", "empty": "type"}, "Either give"),
        ({"calendar": "blorp"}, "blorp"),
        ({"place": 404}, "valid choice"),
    ],
)
def test_a_bad_change_is_refused(admin_client, make_record, values, message):
    record = make_record("1290")
    assert message in change(admin_client, values).text
    assert history.revisions_of(record).count() == 1


def test_hits_that_came_after_the_question_are_not_changed_unseen(admin_client, make_record):
    make_record()
    assert "Records selected: 2" in change(admin_client, {"type": "sale"}, between=make_record).text
    assert not Record.objects.filter(type="sale")


def test_it_takes_the_permission_to_change_that_kind(client, make_user, make_record):
    document, event = make_record(), make_record(kind="event")
    sent = {"action": "change_selected", "_selected_action": [document.pk, event.pk], "post": 1, "type": "x"}
    client.force_login(make_user("view_document", "change_event"))
    client.post(LIST, sent)
    client.post("/admin/archive/event/", sent)
    assert list(Record.objects.filter(type="x")) == [event]
