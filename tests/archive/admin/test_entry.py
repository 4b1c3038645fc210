import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from archive.models import Dating, Document, Event, Link, Record
from tests.archive.admin.forms import edit_url, served, submit

ADD = "/admin/archive/document/add/"


def test_unreadable_text_is_saved_and_flagged(admin_client):
    response = submit(admin_client, ADD, {"title": "Deed", "datings-0-text": " 12 Blorp 1300 "})
    dating = Document.objects.get().datings.get()
    assert (dating.text, dating.earliest, dating.needs_review) == (" 12 Blorp 1300 ", None, True)
    assert "flagged for review" in response.text
    assert "Deed" in admin_client.get("/admin/archive/document/?dates=review").text


def test_each_screen_makes_and_lists_its_own_kind(admin_client):
    submit(admin_client, "/admin/archive/event/add/", {"title": "A battle"})
    assert (Event.objects.count(), Document.objects.count()) == (1, 0)
    assert listed(admin_client) == []


def test_editing_the_wording_recomputes_the_range(admin_client, make_record):
    record = make_record("9 Ramadan 471")
    submit(admin_client, edit_url(record), {"datings-0-text": "10 Ramadan 471"})
    record.refresh_from_db()
    assert record.datings.get().earliest == record.sort_earliest == 2115237


def test_an_override_is_marked_and_removing_it_leaves_nothing_stale(admin_client, make_record):
    record = make_record("9 Ramadan 471")
    submit(admin_client, edit_url(record), {"datings-0-override_text": "20 March 1079"})
    assert record.datings.get().earliest == 2115241
    assert "set by an editor" in admin_client.get("/admin/archive/document/").text
    submit(admin_client, edit_url(record), {"datings-0-text": "10 Ramadan 471"})
    assert record.datings.get().earliest == 2115241
    submit(admin_client, edit_url(record), {"datings-0-override_text": ""})
    assert record.datings.get().earliest == 2115237


def test_an_unreadable_override_is_refused(admin_client, make_record):
    record = make_record("9 Ramadan 471")
    assert "Blorp" in submit(admin_client, edit_url(record), {"datings-0-override_text": "Blorp 1079"}).text
    assert record.datings.get().override_text == ""


def test_saving_untouched_alters_nothing(admin_client, make_record):
    record = make_record(
        {"text": "415\nverso", "calendar": "Kharājī"}, subjects=["a, b", "c"], extra={"k": "v"}
    )
    submit(admin_client, edit_url(record), {"title": "Renamed"})
    record.refresh_from_db()
    assert (record.title, record.subjects, record.extra) == ("Renamed", ["a, b", "c"], {"k": "v"})
    assert record.datings.values_list("text", "calendar").get() == ("415\nverso", "Kharājī")


def test_ticking_another_dating_moves_the_preference(admin_client, make_record):
    record = make_record("471 AH", "472 AH")
    submit(admin_client, edit_url(record), {"datings-1-preferred": "on", "datings-0-source": "Tabari"})
    assert Dating.objects.get(preferred=True).text == "472 AH"


def test_an_identifier_of_the_other_kind_is_refused(admin_client, make_record):
    make_record(kind="event", identifier="one")
    assert "Another record has this identifier" in submit(admin_client, ADD, {"identifier": "one"}).text


def test_the_permission_for_a_kind_covers_its_datings_and_links(client, make_user, make_record):
    target = make_record(kind="event")
    client.force_login(make_user("add_document", "change_document"))
    link = {"links-TOTAL_FORMS": 1, "links-0-target": target.pk}
    submit(client, ADD, {"datings-0-text": "471 AH", **link})
    assert (Dating.objects.count(), Link.objects.get().target) == (1, target)
    assert client.get(edit_url(target)).status_code == 403


def test_a_second_editor_gets_a_conflict_and_keeps_their_text(admin_client, make_record):
    record = make_record("471 AH")
    stale = served(admin_client, edit_url(record))
    submit(admin_client, edit_url(record), {"title": "First"})
    response = submit(admin_client, edit_url(record), {"title": "Second"}, stale)
    assert "Someone else has changed this" in response.text
    assert 'value="Second"' in response.text
    assert Record.objects.get().title == "First"


@pytest.mark.parametrize(
    ("name", "content", "accepted"),
    [
        ("page.PNG", b"\x89PNG\r\n\x1a\n....", True),
        ("page.pdf", b"%PDF-1.7", True),
        ("page.png", b"<script>alert(1)</script>", False),
        ("page.svg", b"<svg/>", False),
        ("page.html", b"\x89PNG\r\n\x1a\n<script>", False),
    ],
)
def test_a_scan_must_be_what_its_name_says(admin_client, make_record, name, content, accepted):
    record = make_record()
    submit(
        admin_client,
        edit_url(record),
        {"scans-TOTAL_FORMS": 1, "scans-0-file": SimpleUploadedFile(name, content)},
    )
    assert record.scans.exists() == accepted


def listed(client, **parameters):
    return [one.title for one in client.get("/admin/archive/document/", parameters).context["cl"].result_list]


def test_the_list_is_in_real_order_and_searches_by_any_calendar(admin_client, make_record):
    make_record(title="undated")
    for text in ("۱۱ فروردین ۱۳۰۴", "19 Adar 4876", "1 May 1500", "9 Ramadan 471"):
        make_record(text, title=text)
    assert listed(admin_client) == [
        "9 Ramadan 471",
        "19 Adar 4876",
        "1 May 1500",
        "۱۱ فروردین ۱۳۰۴",
        "undated",
    ]
    assert listed(admin_client, q="March 1079") == ["9 Ramadan 471"]
    assert listed(admin_client, q="1343", calendar="hijri") == ["۱۱ فروردین ۱۳۰۴"]
    assert listed(admin_client, q="UNDATED") == ["undated"]
    assert "calendar=hijri" in admin_client.get("/admin/archive/document/", {"q": "1343"}).text
