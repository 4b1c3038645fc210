import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from archive.models import Collection, Link, Place, Record, Scan
from archive.search import keyed_hits, read_query


def found(api, **parameters):
    return [hit["title"] for hit in api.get("/api/v1/records/", parameters).json()["results"]]


@pytest.mark.parametrize(
    ("text", "typed", "matches"),
    [
        ("Ramaḍān", "RAMADAN", True),
        ("Shaʿbān", "sha'ban", True),
        ("علی", "علي", True),
        ("كتاب", "کتاب", True),
        ("مُحَمَّد", "محمد", True),
        ("کتـــاب", "کتاب", True),
        ("کتاب‌ها", "کتابها", True),
        ("کتاب‌ها", "کتاب", True),
        ("کتاب ها", "کتاب‌ها", True),
        ("المدرسة", "مدرسه", True),
        ("سال ۱۳۰۴", "١٣٠٤", True),
        ("T-S 20.169", "t-s 20.169", True),
        ("a deed of sale", "sale deed", True),
        ("a deed of sale", "deed gift", False),
        ("manuscripts", "manuscript", False),
        ("manuscripts", "manuscript*", True),
        ("deed", "deed OR gift", False),
        ("near deed", '"NEAR(deed" & ! \' \\ :*', True),
        ("deed", "%", False),
    ],
)
def test_words(api, make_record, text, typed, matches):
    make_record(title="", description=text)
    assert len(found(api, q=typed)) == matches


def test_the_index_follows_every_change(api, make_record):
    record = make_record("9 Ramadan 471", title="Deed", place=Place.objects.create(name="Rayy"))
    assert found(api, q="deed ramadan rayy") == ["Deed"]
    record.title = "Letter"
    record.save(update_fields=["title"])
    assert found(api, q="letter") == ["Letter"]
    record.place.name = "Tehran"
    record.place.save()
    record.datings.get().delete()
    assert [found(api, q=word) for word in ("deed", "ramadan", "rayy", "letter tehran")] == [
        [],
        [],
        [],
        ["Letter"],
    ]
    record.delete()
    make_record(title="Other")
    assert found(api, q="letter") == []


def test_a_very_long_text_is_stored_and_found(api, make_record):
    make_record(
        title="Long", transcription="x" * 5000 + " ".join(f"واژه{number}" for number in range(90_000))
    )
    assert found(api, q="واژه7") == ["Long"]


@pytest.mark.parametrize("date", [{}, {"date": "1000-2000 CE"}])
def test_filters(api, make_record, date):
    rayy, fonds = Place.objects.create(name="Rayy"), Collection.objects.create(name="Malek")
    make_record("471 AH", title="a", place=rayy, language="Judaeo-Arabic, Hebrew")
    make_record(
        {"text": "1300", "calendar": "hijri-15", "place": rayy}, title="b", kind="event", language="Arabic"
    )
    make_record("1 May 1900", title="c", collection=fonds)
    for parameters, titles in [
        ({"place": "rayy"}, "ab"),
        ({"place": rayy.pk, "kind": "event"}, "b"),
        ({"place": "Nowhere"}, ""),
        ({"collection": "Malek"}, "c"),
        ({"language": "arabic"}, "b"),
        ({"language": "Judaeo-Arabic"}, "a"),
        ({"original_calendar": "hijri"}, "ab"),
        ({"original_calendar": "hijri-15"}, "b"),
    ]:
        assert sorted(found(api, **parameters, **date)) == list(titles), parameters
        assert api.get("/api/v1/histogram/", {**parameters, **date}).status_code == 200


def test_close_dates_come_first_and_each_hit_says_how_it_matches(api, make_record):
    for text in (
        "5th century AH",
        "29 February 1079",
        "8 March 1079",
        "471 AH",
        "5 March 1079",
        "20 March 1079",
    ):
        make_record(text, title=text)
    hits = api.get("/api/v1/records/", {"date": "Ramadan 471"}).json()["results"]
    assert [(hit["title"], hit["match"]) for hit in hits] == [
        ("5 March 1079", "margin"),
        ("8 March 1079", "possible"),
        ("20 March 1079", "certain"),
        ("471 AH", "possible"),
        ("5th century AH", "possible"),
    ]
    keyed = keyed_hits(None, read_query({"date": "Ramadan 471"}), "closest").order_by("key")
    assert [row["record_id"] for row in keyed] == [hit["id"] for hit in hits]
    assert found(api, date="Ramadan 471", order="date")[:3] == ["5th century AH", "471 AH", "5 March 1079"]


def test_unpublishing_in_bulk_hides_a_record_from_counts_too(api, make_record):
    make_record("471 AH")
    Record.objects.filter(published=True).update(published=False)
    assert api.get("/api/v1/records/", {"date": "471 AH"}).json()["count"] == 0


@pytest.mark.parametrize("path", ["/api/v1/records/", "/", "/admin/archive/document/"])
def test_a_list_costs_a_fixed_number_of_queries(admin_client, make_record, path):
    def queries_with_more_records():
        for _ in range(11):  # enough for a timeline
            place = Place.objects.create(name=f"Place {Place.objects.count()}")
            record = make_record({"text": "471 AH", "place": place}, "1079 CE", place=place)
            Link.objects.create(record=record, target=Record.objects.first())
            Scan.objects.create(record=record, file="scans/a.png")
        with CaptureQueriesContext(connection) as queries:
            assert admin_client.get(path, {"q" if "admin" in path else "date": "471 AH"}).status_code == 200
        return len(queries)

    assert queries_with_more_records() == queries_with_more_records()


def test_the_calendar_called_jalali_goes_by_the_year_in_a_search_too(api, make_record):
    make_record("4 April 1981", title="a")
    assert found(api, date="903", calendar="Jalali") == found(api, date="1360", calendar="Jalali") == ["a"]
