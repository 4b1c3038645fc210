"""An embargo is typed in any calendar, holds for the parts, and ends by itself."""

import pytest
from django.core.exceptions import ValidationError

import calendars
from archive import history
from archive.dates import embargoes
from archive.models import Collection, Record, Site
from archive.records import Writer
from tests.archive.admin.forms import edit_url, submit
from tests.archive.exchange.editing import edit, run
from tests.archive.exchange.test_round_trip import exported
from tests.archive.oai.conftest import harvester  # noqa: F401


def public(client, **search):
    return sorted(one["identifier"] for one in client.get("/api/v1/records/", search).json()["results"])


@pytest.fixture(autouse=True)
def today(travel):
    travel("1 June 2027")


@pytest.mark.parametrize(
    ("wording", "last"),
    [
        ("2040", "31 December 2040"),
        ("until 2040-03-01", "1 March 2040"),
        ("۱ فروردین ۱۴۱۰", "21 March 2031"),
        ("1410/01/01", "21 March 2031"),  # as a historical date, it would be long past
        ("1410", "19 March 2032"),
        ("1 Ramadan 1460", "2 October 2038"),  # with the lunar margin
        ("1990", "31 December 1990"),
    ],
)
def test_its_last_day(wording, last):
    embargoes.validate_embargo(wording)
    assert embargoes.last_day(wording) == calendars.parse(last).latest


@pytest.mark.parametrize(
    ("wording", "cause", "last"),
    [
        ("05/06/2031", "5 June 2031 CE; 6 May 2031", "5 June 2031"),
        ("1460", "1460 AH; 1460 SH", "19 March 2082"),
        ("after 2030", "needs a last day", None),
        ("the donor's death", "donor", None),
    ],
)
def test_one_in_doubt_is_refused_and_if_imported_lasts_longest(load, client, wording, cause, last):
    with pytest.raises(ValidationError, match=cause):
        embargoes.validate_embargo(wording)
    assert "is unclear" in load(f"id,title,embargo\na,Deed,{wording}\n", "--publish")
    assert Record.objects.get().closed_until == (calendars.parse(last).latest if last else embargoes.NO_END)
    assert public(client) == []


def test_it_ends_by_itself_and_harvesters_are_told(client, make_record, travel, harvester):  # noqa: F811
    fonds = make_record("471 AH", identifier="fonds", embargo="1 January 2040")
    make_record(identifier="part", parent=fonds)
    make_record("471 AH", identifier="later", parent=fonds, embargo="2041")
    make_record("471 AH", identifier="shorter", parent=fonds, embargo="2030")
    travel("1 January 2040")
    assert (public(client), public(client, date="471 AH"), harvester.poll()) == ([], [], [])
    travel("2 January 2040")
    assert public(client) == public(client, date="471 AH") == harvester.poll() == ["fonds", "part", "shorter"]
    assert history.revisions_of(fonds).count() == 1
    travel("1 January 2042")
    run("export_records", "-o", "/dev/null", "--format", "csv")
    assert Record.objects.visible_to(None).count() == 4


@pytest.mark.parametrize("holder", ["record", "collection", "site"])
def test_setting_one_withdraws_all_below(client, make_record, harvester, holder):  # noqa: F811
    collection = Collection.objects.create(name="Malek")
    fonds = make_record("471 AH", identifier="fonds", collection=collection)
    make_record("471 AH", identifier="item", parent=make_record(identifier="file", parent=fonds))
    everything, owner = harvester.poll(), {"record": fonds, "collection": collection, "site": Site()}[holder]
    for owner.embargo, seen, news in (
        ("2040", [], [f"-{one}" for one in everything]),
        ("", everything, everything),
    ):
        owner.save()
        assert (public(client), public(client, date="471 AH"), harvester.poll()) == (seen, seen, news)


def test_a_record_of_its_own_outranks_its_collection(client, make_record):
    collection = Collection.objects.create(name="Malek", embargo="2040")
    make_record(identifier="closed", collection=collection)
    make_record(identifier="open", collection=collection, embargo="2020")
    assert public(client) == ["open"]


def test_every_way_of_writing_obeys_it(client, make_record, harvester):  # noqa: F811
    fonds, loose = make_record(embargo="2040"), make_record("471 AH", identifier="loose", published=False)
    Record.objects.bulk_create([Record(identifier="bulk", parent=fonds, published=True)])
    Writer().edit([loose.pk], lambda held: {"published": True, "parent_id": fonds.pk})
    assert (public(client), public(client, date="471 AH"), harvester.poll()) == ([], [], [])
    Record.objects.filter(pk=fonds.pk).update(embargo="")
    assert public(client, date="471 AH") == ["loose"]


def test_a_part_that_comes_before_its_parent_in_a_file_is_never_heard_of(load, harvester, monkeypatch):  # noqa: F811
    monkeypatch.setattr("archive.exchange.importing._BATCH_ROWS", 1)
    load("id,title,parent,embargo\npart,Letter,fonds,\nfonds,Papers,,2040\n", "--publish")
    assert harvester.poll() == []


def test_deleting_a_record_does_not_open_its_parts(client, make_record, travel):
    fonds = make_record(embargo="2040", scans_access="staff")
    make_record(identifier="item", parent=make_record(identifier="file", parent=fonds))
    history.delete(fonds)
    assert (public(client), Record.objects.get(identifier="item").scans_in_force) == ([], "staff")
    travel("1 January 2041")
    assert public(client) == ["file", "item"]


def test_its_date_does_not_show_through_a_part(client, make_record):
    draft = make_record("471 AH", published=False)
    make_record(identifier="part", parent=draft, embargo="2040")
    edit("part", embargo="")
    assert (public(client), public(client, date="471 AH")) == (["part"], [])


def test_the_form_and_the_api_name_the_fault(admin_client, api, admin_user, make_record):
    record = make_record()
    assert "Write it as one of these" in submit(admin_client, edit_url(record), {"embargo": "1460"}).text
    api.force_authenticate(admin_user)
    assert "embargo" in api.patch(f"/api/v1/records/{record.pk}/", {"embargo": "never"}).json()
    assert "is under an embargo" in submit(admin_client, edit_url(record), {"embargo": "1460 SH"}).text
    assert "19 March 2082" in admin_client.get(record.get_absolute_url()).text


@pytest.mark.parametrize("holder", ["collection", "site"])
def test_a_staff_export_stays_closed_in_another_archive(client, make_record, load, holder):
    collection = Collection.objects.create(name="Malek")
    make_record(collection=collection)
    owner = collection if holder == "collection" else Site()
    owner.embargo = "2040"
    owner.save()
    content = exported("csv")
    Record.objects.all().delete()
    Site.objects.all().delete()
    Collection.objects.update(embargo="")
    assert "1 created" in load(content)
    assert (public(client), Record.objects.get().closed_until) == ([], calendars.parse("2040").latest)
