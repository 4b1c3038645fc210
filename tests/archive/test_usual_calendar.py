"""A collection's usual calendar settles the dates that name none."""

import pytest

from archive import history
from archive.findings.running import find_dates
from archive.models import Collection, Dating, Finding, Record, Section

# The first day of the year 1290 in each calendar: 1 March 1873, 22 March 1911 and 1 January 1290.
HIJRI, SOLAR, JULIAN = 2405219, 2419118, 2192231


@pytest.fixture
def qajar(db):
    return Collection.objects.create(name="Qajar deeds", calendar="hijri")


def read(record):
    dating = record.datings.get()
    return dating.earliest, "usual-calendar" in [note.code for note in dating.all_notes]


@pytest.mark.parametrize(
    ("dating", "earliest", "is_assumed"),
    [
        ({"text": "1290"}, HIJRI, True),
        ({"text": "۱۲۹۰/۱/۱"}, HIJRI, True),
        ({"text": "1290 AH"}, HIJRI, False),
        ({"text": "Farvardin 1290"}, SOLAR, False),
        ({"text": "January 1290"}, JULIAN, False),
        ({"text": "1290", "calendar": "solar-hijri"}, SOLAR, False),
        ({"text": "1290", "conversion_text": "1911"}, SOLAR, False),
        ({"text": "1900"}, 2415021, False),
        ({"text": "Blorp"}, None, False),
    ],
)
def test_it_applies_only_where_nothing_else_tells(make_record, qajar, dating, earliest, is_assumed):
    record = make_record(dating, collection=qajar)
    assert read(record) == (earliest, is_assumed)
    assert record.datings.get().calendar == dating.get("calendar", "")


def test_a_year_still_to_come_in_it_stays_ambiguous(make_record):
    collection = Collection.objects.create(name="Pahlavi", calendar="solar-hijri")
    assert make_record("1440", collection=collection).datings.get().cause == "ambiguous"


def test_changing_it_or_the_collection_reads_the_dates_again(api, make_record, qajar):
    record = make_record("1290", collection=qajar)
    part = make_record(parent=record)
    history.commit(qajar)
    qajar.calendar = "solar-hijri"
    qajar.save()
    assert read(record) == (SOLAR, True)
    assert api.get("/api/v1/records/", {"date": "1911 CE", "q": "record"}).json()["count"] == 2

    qajar.calendar = ""
    qajar.save()
    part.refresh_from_db()
    assert (record.datings.get().needs_review, part.dated_by) == (True, None)
    history.revert(history.revisions_of(qajar).get())
    assert read(record) == (HIJRI, True)

    record.collection = None
    record.save()
    assert read(record) == (None, False)


def test_the_api_writes_by_it(api, admin_user, qajar):
    api.force_authenticate(admin_user)
    sent = {"title": "A deed", "collection": qajar.name, "datings": [{"text": "1290"}]}
    [dating] = api.post("/api/v1/documents/", sent, format="json").json()["datings"]
    assert (dating["earliest"], dating["calendar"]) == (HIJRI, "hijri")
    assert "usual one of its collection" in dating["notes"][0]


def test_it_settles_a_colophon_but_not_a_cataloguers_words(make_record, qajar):
    copied = make_record(collection=qajar)
    Section.objects.create(record=copied, label="colophon", text="Copied in the year 1290.")
    described = make_record(collection=qajar, description="Copied in the year 1290.")
    catalogued = make_record("13th century CE", collection=qajar, description="Copied in the year 1290.")
    find_dates(Record.objects.values_list("pk", flat=True), apply=True)
    assert read(copied) == (HIJRI, True)
    assert not Dating.objects.filter(record=described)
    assert Finding.objects.get(record=described).doubt == "assumed"
    assert Finding.objects.get(record=catalogued).calendar == "christian"
