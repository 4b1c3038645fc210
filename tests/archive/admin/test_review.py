import html
import re

import pytest

from archive import history, jobs
from archive.findings import queue
from archive.models import Collection, Dating, Import, Job, Record
from tests.archive.admin.forms import served

QUEUE = "/admin/archive/flaggeddating/"


def choose(client, label):
    buttons = re.findall(r'name="fix" value="([^"]*)"><bdi>([^<]*)', client.get(QUEUE).text)
    value = next(value for value, text in buttons if label in html.unescape(text))
    return client.post(QUEUE, {"fix": html.unescape(value)}, follow=True)


@pytest.mark.parametrize(
    ("dating", "label", "earliest", "basis"),
    [
        ({"text": "471/9/9"}, "9 Ramadan 471 AH", 2115236, "wording"),
        ({"text": "3/4/1850"}, "4 March 1850", 2396821, "override"),
        ({"text": "9 Ramadn 471"}, "9 Ramadan 471", 2115236, "override"),
        (
            {"text": "9 Ramadan 472", "conversion_text": "1079-03-15"},
            "conversion: 15 March",
            2115236,
            "override",
        ),
        ({"text": "Monday 12 Rabi I 1 AH"}, "Leave as it is", 1948510, "wording"),
    ],
)
def test_a_suggested_fix_settles_the_date_and_keeps_the_wording(
    admin_client, make_record, dating, label, earliest, basis
):
    record = make_record(dating, "471 AH")
    assert admin_client.get(QUEUE).context["cl"].result_count == 1
    assert choose(admin_client, label).context["cl"].result_count == 0
    assert record.datings.values_list("text", "earliest", "basis")[0] == (dating["text"], earliest, basis)
    assert history.revisions_of(record).count() == 2


def test_a_fix_for_a_wording_that_has_since_changed_is_not_applied(admin_client, make_record):
    dating = make_record("Blorp").datings.get()
    assert "meanwhile" in admin_client.post(QUEUE, {"fix": f"{dating.pk}:hijri"}, follow=True).text
    assert Dating.objects.get().calendar == ""


def groups(client, **filters):
    return {str(group.name): group.count for group, _url in client.get(QUEUE, filters).context["groups"]}


def settle(client, query, **values):
    form = served(client, f"{QUEUE}?{query}")
    return client.post(f"{QUEUE}?{query}", {"count": form["count"], **values}, follow=True)


@pytest.fixture
def deeds(make_record):
    collection = Collection.objects.create(name="Deeds")
    for text in ("1290", "1291", "3/4/1850", "Blorp", "9 Ramadn 471"):
        make_record(text, collection=collection)
    make_record("1292", kind="event")
    make_record({"text": "9 Ramadan 472", "conversion_text": "1079-03-15"})
    return collection


def test_groups_are_counted_by_cause_collection_and_import(admin_client, deeds):
    ambiguous, unknown = "Can be read in several ways", "Unknown words"
    assert groups(admin_client) == {ambiguous: 4, unknown: 2, "The catalogue's conversion disagrees": 1}
    assert groups(admin_client, collection=deeds.pk) == {ambiguous: 3, unknown: 2}
    batch = Import.objects.create(file="a.csv")
    batch.deliveries.create(record=Dating.objects.get(text="Blorp").record, given={})
    assert groups(admin_client, batch=batch.pk) == {unknown: 1}
    assert groups(admin_client, collection="nothing") == {}

    first_page = admin_client.get("/admin/").text
    assert re.search(r'cause=ambiguous">[^<]*</a></th><td class="count">4<', first_page)
    assert "not yet published" not in first_page


@pytest.mark.parametrize("quick", [200, 1], ids=["at once", "as a job"])
def test_a_calendar_settles_those_of_a_group_that_it_can(admin_client, deeds, monkeypatch, quick):
    monkeypatch.setattr("archive.admin.jobs.QUICK_RECORDS", quick)
    page = settle(admin_client, f"cause=ambiguous&collection={deeds.pk}", settle="calendar", calendar="hijri")
    for job in Job.objects.all():
        jobs.run.call(job.pk)
        page = admin_client.get(page.redirect_chain[-1][0])
    assert "Dates settled: 2. Left in the queue, as this does not settle them: 1." in page.text
    settled = Dating.objects.filter(calendar="hijri")
    assert list(settled.values_list("text", "read_calendar")) == [("1290", "hijri"), ("1291", "hijri")]
    assert history.revisions_of(settled[0].record).first().user_name == "admin"


def test_a_group_follows_its_conversions_or_is_left(admin_client, deeds):
    settle(admin_client, "cause=conversion-disagrees", settle="conversion")
    assert Dating.objects.get(basis="override").earliest == 2115236
    settle(admin_client, "cause=unknown-word", settle="leave")
    assert "Choose a calendar" in settle(admin_client, "cause=ambiguous", settle="calendar").text
    assert "changed meanwhile" in settle(admin_client, "cause=ambiguous", settle="leave", count=3).text
    assert list(groups(admin_client).values()) == [4]


def test_a_group_is_settled_only_as_far_as_the_user_may(client, make_user, deeds):
    client.force_login(make_user("view_document", "view_event"))
    assert client.post(f"{QUEUE}?cause=ambiguous", {"settle": "leave", "count": 4}).status_code == 403
    client.force_login(make_user("view_document", "change_event"))
    settle(client, "cause=ambiguous", settle="leave")
    assert Dating.objects.get(reviewed=True).text == "1292"
    client.force_login(make_user("view_event"))
    assert groups(client) == {}
    assert "Nothing is waiting" in client.get("/admin/").text


def test_proposals_are_settled_by_their_doubt(admin_client, make_record):
    sure = make_record(description="Copied on 9 Ramadan 471 AH.")
    make_record(description="Copied in the year 1290.")
    queue.examine(Record.objects.values_list("pk", flat=True))
    assert list(groups(admin_client).values()) == [1, 1]
    settle(admin_client, "found=proposal&doubt=ambiguous", settle="leave")
    settle(admin_client, "found=proposal&doubt=sure", settle="store")
    assert (groups(admin_client), Dating.objects.get().record) == ({}, sure)
