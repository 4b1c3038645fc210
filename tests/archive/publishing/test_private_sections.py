"""A private section goes round with staff, and no visitor's copy takes it away."""

import pytest

from archive import history
from archive.exchange.exporting import FORMATS
from archive.findings.running import find_dates
from archive.models import Field, Record, Revision
from tests.archive.exchange.editing import states
from tests.archive.exchange.test_round_trip import exported
from tests.pictures import add_scan


@pytest.fixture
def deed(make_record):
    Field.objects.create(name="phone", private=True)
    record = make_record(identifier="deed", title="Deed", extra={"phone": "0912"}, scans_access="staff")
    record.sections.create(label="provenance", text="Bought on 3 Rajab 1301", private=True)
    record.sections.create(label="notes", text="Torn")
    record.images.create(url="https://example.org/1.jpg")
    add_scan(record)
    history.commit(record)
    return record


@pytest.mark.parametrize("options", [(), ("--overwrite",)])
@pytest.mark.parametrize("format", FORMATS)
def test_a_visitors_export_comes_back_and_takes_nothing_away(deed, client, load, format, options):
    before, content = states(), client.get(f"/export/{format}/").getvalue()
    load(content, *options, name="export")
    assert states() == before
    if format != "xlsx":
        load(content.replace(b"Torn", b"Mended"), *options, name="export")
        assert {(one.text, one.private) for one in deed.sections.all()} == {
            ("Mended", False),
            ("Bought on 3 Rajab 1301", True),
        }


@pytest.mark.parametrize("format", FORMATS)
def test_a_staff_export_is_as_private_in_another_archive(deed, client, load, format):
    content = exported(format)
    Record.objects.all().delete()
    Field.objects.all().delete()
    load(content, name="export")
    (shown,) = client.get("/api/v1/records/").json()["results"]
    assert (shown["extra"], [one["text"] for one in shown["sections"]]) == ({}, ["Torn"])
    assert (Record.objects.get().extra, Record.objects.get().sections.count()) == ({"phone": "0912"}, 2)


def test_a_staff_export_has_the_standards_own_mark(deed):
    assert b'<custodhist audience="internal">' in exported("ead")
    assert b'<note type="internal" subtype="provenance" n="sections.0.text">Bought' in exported("tei")


def test_a_client_that_knows_nothing_of_privacy_does_not_publish_it(deed, api, admin_user):
    api.force_authenticate(admin_user)
    sections = [{"label": "provenance", "text": "Bought dearly"}, {"label": "notes", "text": "Torn"}]
    for said, private in (({}, [True, False]), ({"private": False}, [False, False])):
        answer = api.patch(f"/api/v1/records/{deed.pk}/", {"sections": [one | said for one in sections]})
        assert [one["private"] for one in answer.json()["sections"]] == private


@pytest.mark.parametrize("options", [(), ("--overwrite",)])
def test_a_catalogue_does_not_publish_what_an_editor_made_private(load, options):
    load("id,title,notes,colophon\na,Deed,Paid 900,At Yazd\n")
    (record := Record.objects.get()).sections.filter(label="notes").update(private=True)
    history.commit(record)
    load("id,title,notes,colophon\na,Sale,Paid 900,At Qum\n", *options)
    assert {(one.text, one.private) for one in record.sections.all()} == {
        ("Paid 900", True),
        ("At Qum", False),
    }


def test_no_date_is_taken_from_one(deed):
    deed.sections.filter(private=True).update(label="colophon", text="Copied on 3 Rajab 1301.")
    find_dates([deed.pk], True, None)
    assert not deed.datings.exists()
    deed.sections.update(private=False)
    find_dates([deed.pk], True, None)
    assert deed.datings.exists()


def test_going_back_to_before_it_could_be_private_does_not_publish_it(deed):
    first = history.revisions_of(deed).last()
    old = {name: value for name, value in first.state.items() if name not in ("embargo", "scans_access")}
    old["sections"] = [{"label": "notes", "text": "Stained\nBought on 3 Rajab 1301", "position": 1}]
    Revision.objects.filter(pk=first.pk).update(state=old)
    record = history.revert(Revision.objects.get(pk=first.pk))
    assert [(one.text, one.private) for one in record.sections.all()] == [
        ("Stained", False),
        ("Bought on 3 Rajab 1301", True),
    ]
    assert record.scans_access == "staff"


def test_one_that_is_made_private_in_bulk_no_longer_finds_its_record(deed, client):
    assert client.get("/api/v1/records/?q=torn").json()["count"] == 1
    deed.sections.update(private=True)
    assert client.get("/api/v1/records/?q=torn").json()["count"] == 0


def test_staff_find_it_once_in_the_order_of_relevance(deed, admin_client, make_record):
    make_record(identifier="other", title="Bought")
    hits = admin_client.get("/api/v1/records/", {"q": "bought", "order": "relevance"}).json()["results"]
    assert [one["identifier"] for one in hits] == ["other", "deed"]
    assert "Deed" in admin_client.get("/admin/archive/document/", {"q": "0912 bought"}).text
