from unittest import mock

import pytest

from archive.models import Collection, Involvement, Person, Place, RemoteImage
from archive.search import facets, read_query


@pytest.fixture
def catalogue(make_record):
    malek, rayy = Collection.objects.create(name="Malek"), Place.objects.create(name="Rayy")
    deed = make_record(
        "471 AH",
        "1079 CE",
        collection=malek,
        place=rayy,
        type="Deed",
        language="per",
        subjects=["Law", "Waqf"],
    )
    letter = make_record(
        {"text": "480 AH", "place": rayy}, type="deed.", language="Farsi; ara", subjects=["law"]
    )
    make_record("1900 CE", type="Letter", language="Turkish, Ottoman (1500-1928)")
    make_record("1300 AH", collection=malek, type="Deed", language="فارسی")
    secret = make_record("471 AH", type="Secret", place=Place.objects.create(name="Alamut"), published=False)
    for record in (deed, letter, secret):
        Involvement.objects.create(record=record, person=Person.objects.create(name="Ali"), role="scribe")
        RemoteImage.objects.create(record=record, url="https://example.org/a.jpg")


def counts(api, **parameters):
    groups = api.get("/api/v1/facets/", parameters).json()
    return {name: {one["value"]: one["count"] for one in values} for name, values in groups.items()}


def test_spellings_count_together_and_drafts_not_at_all(api, catalogue):
    groups = counts(api)
    assert sorted(groups.pop("person").values()) == [1, 1]  # two people of one name
    assert groups == {
        "collection": {"Malek": 2},
        "type": {"Deed": 3, "Letter": 1},
        "language": {"Persian": 3, "Arabic": 1, "Ottoman Turkish": 1},
        "place": {"Rayy": 2},
        "subject": {"Law": 2, "Waqf": 1},
        "original_calendar": {"hijri": 3, "christian": 2},
        "has_images": {"yes": 2},
    }


@pytest.mark.parametrize("search", [{}, {"date": "5th century AH"}, {"q": "deed"}, {"month": "Rajab"}])
@pytest.mark.parametrize("few", [0, 20_000])
def test_each_value_narrows_the_search_to_its_count(api, catalogue, search, few):
    groups = counts(api, **search)
    assert all(groups.values())
    with mock.patch("archive.search.hits._FEW_RECORDS", few):
        for name, values in groups.items():
            for value, count in values.items():
                page = api.get("/api/v1/records/", {**search, name: value}).json()
                assert page["count"] == len(page["results"]) == count, (name, value)


@pytest.mark.parametrize("language", ["fa", "fas", "per", "persian", "Farsi", "فارسي", "fa-IR"])
def test_a_language_by_any_code_or_name(api, catalogue, language):
    assert api.get("/api/v1/records/", {"language": language}).json()["count"] == 3


def test_records_without_images_and_a_bad_value(api, catalogue):
    assert api.get("/api/v1/records/", {"has_images": "no"}).json()["count"] == 2
    assert api.get("/api/v1/facets/", {"has_images": "perhaps"}).json()["parameter"] == "has_images"


def test_counting_can_stop_and_says_so(api, catalogue):
    some = facets.count(None, read_query({}), most=3)
    assert not some.is_complete
    assert sum(one.count for one in some.groups["type"]) == 3
    with mock.patch("archive.api.facets.MOST_HITS", 3):
        assert "Narrow the search" in api.get("/api/v1/facets/").json()["detail"]
