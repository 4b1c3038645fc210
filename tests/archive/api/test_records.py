import json

import pytest
from rest_framework.authtoken.models import Token

from archive import history
from archive.models import Dating, Link, Place, Record

URL = "/api/v1/records/"
EDITOR = [f"{action}_{kind}" for action in ("add", "change", "delete") for kind in ("document", "event")]


@pytest.fixture
def editor(api, make_user):
    api.credentials(HTTP_AUTHORIZATION=f"Token {Token.objects.create(user=make_user(*EDITOR)).key}")
    return api


def test_the_shape_of_a_list(api, make_record):
    record = make_record("۹ رمضان ۴۷۱", identifier="deed-1", title="Deed")
    body = api.get(URL, {"date": "15 March 1079", "display": "julian"}).json()
    assert (body["count"], body["next"]) == (1, None)
    (hit,) = body["results"]
    assert (
        hit.items() >= {"id": record.pk, "identifier": "deed-1", "kind": "document", "title": "Deed"}.items()
    )
    expected = {
        "text": "۹ رمضان ۴۷۱",
        "calendar": "hijri",
        "earliest": 2115236,
        "latest": 2115236,
        "margin": 2,
    }
    assert hit["datings"][0].items() >= expected.items()
    assert hit["datings"][0]["dates"]["julian"]["earliest"]["day"] == 15


def test_each_route_holds_its_kind(api, make_record):
    document, event = make_record(), make_record(kind="event")
    assert [one["id"] for one in api.get("/api/v1/events/").json()["results"]] == [event.pk]
    assert api.get(f"/api/v1/events/{document.pk}/").status_code == 404


@pytest.mark.parametrize(
    ("parameters", "named", "cause"),
    [
        ({"date": "31 Safar 1183"}, "date", "29 days"),
        ({"from": "1304/01/11"}, "from", "ambiguous"),
        ({"date": "471", "calendar": "hijra-x"}, "calendar", "no calendar"),
        ({"from": "500 AH", "to": "471 AH"}, "to", "before its start"),
        ({"date": "471 AH", "to": "500 AH"}, "date", "not both"),
        ({"match": "perhaps"}, "match", "possible, certain"),
        ({"kind": "poem"}, "kind", "document, event"),
        ({"display": "julian,klingon"}, "display", "klingon"),
        ({"q": "a\0b"}, "q", "null"),
        ({"cursor": "nonsense"}, "cursor", "next page"),
        ({"page_size": "-1"}, "page_size", "above zero"),
    ],
)
def test_a_bad_value_names_its_parameter_and_cause(api, parameters, named, cause):
    response = api.get(URL, parameters)
    assert (response.status_code, response.json()["parameter"]) == (400, named)
    assert cause in response.json()["detail"]


def test_create_with_text_or_numbers(editor):
    Place.objects.create(name="Isfahan")
    datings = [
        {"text": "471 AH"},
        {"calendar": "hijri", "year": 471, "month": 9, "day": 9, "preferred": True},
    ]
    response = editor.post("/api/v1/events/", {"title": "Reform", "place": "Isfahan", "datings": datings})
    assert response.status_code == 201
    body = response.json()
    assert (body["kind"], body["place"], body["published"]) == ("event", "Isfahan", False)
    assert [(one["text"], one["earliest"]) for one in body["datings"]] == [
        ("9 Ramadan 471 AH", 2115236),
        ("471 AH", 2114992),
    ]
    assert history.revisions_of(Record.objects.get()).get().user.username == "user0"


@pytest.mark.parametrize(
    ("dating", "cause"),
    [
        ({"calendar": "solar-hijri", "year": 1404, "month": 12, "day": 30}, "Esfand 1404 has 29 days"),
        ({"calendar": "hijri", "year": 471, "month": 13}, "no month 13"),
        ({"calendar": "hijri", "year": 471, "month": 1, "day": -3}, "has 30 days"),
        ({"calendar": "hijri", "year": 471, "day": 3}, "needs its month"),
        ({"year": 471}, "Name the calendar"),
        ({"text": "471", "calendar": "klingon"}, "no calendar"),
        ({"text": "471 AH", "override_text": "Blorp"}, "Blorp"),
        ({}, "Give either"),
    ],
)
def test_a_bad_dating_is_refused_and_nothing_is_saved(editor, dating, cause):
    response = editor.post(URL, {"title": "Deed", "datings": [dating]})
    assert response.status_code == 400
    assert cause in response.text
    assert not Record.objects.exists()


def test_unreadable_text_costs_no_record(editor):
    (dating,) = editor.post(URL, {"datings": [{"text": "12 Blorp 1300"}]}).json()["datings"]
    assert (dating["text"], dating["earliest"], dating["needs_review"]) == ("12 Blorp 1300", None, True)


def test_putting_back_what_was_read_changes_nothing(editor, make_record):
    record = make_record("471 AH", {"text": "415", "calendar": "Kharājī", "override_text": "1025 CE"})
    Link.objects.create(record=record, target=make_record(), relation="answers")
    before = history.snapshot(record)
    address = f"{URL}{record.pk}/"
    assert editor.put(address, editor.get(address).json()).status_code == 200
    assert history.snapshot(Record.objects.get(pk=record.pk)) == before


def test_patch_keeps_datings_unless_it_sends_them(editor, make_record):
    address = f"{URL}{make_record('471 AH', '472 AH').pk}/"
    assert len(editor.patch(address, {"title": "New"}).json()["datings"]) == 2
    editor.patch(address, {"datings": [{"text": "9 Ramadan 471"}]})
    assert (Dating.objects.get().preferred, Record.objects.get().sort_earliest) == (True, 2115236)


def test_a_stale_version_is_a_conflict(editor, make_record):
    address = f"{URL}{make_record().pk}/"
    version = editor.get(address).json()["version"]
    assert editor.patch(address, {"title": "First", "version": version}).json()["version"] == version + 1
    assert editor.patch(address, {"title": "Second", "version": version}).status_code == 409
    assert Record.objects.get().title == "First"


def test_writing_takes_the_permission_for_the_kind(api, make_user, make_record):
    document, event = make_record(), make_record(kind="event")
    assert api.post(URL, {}).status_code == 401
    api.force_login(make_user("add_document", "change_document"))
    assert api.post(URL, {}).status_code == 201
    assert api.post(URL, {"kind": "event"}).status_code == 403
    assert api.patch(f"{URL}{event.pk}/", {"title": "x"}).status_code == 403
    assert api.patch(f"{URL}{document.pk}/", {"kind": "event"}).status_code == 403
    assert api.delete(f"{URL}{document.pk}/").status_code == 403


def test_a_deletion_can_be_recovered(editor, make_record):
    record = make_record("471 AH")
    assert editor.delete(f"{URL}{record.pk}/").status_code == 204
    assert history.revert(history.revisions_of(record).first()).datings.get().text == "471 AH"


def test_drafts_and_links_to_them_are_hidden(api, make_record):
    draft, record = make_record("471 AH", title="Secret", published=False), make_record("471 AH")
    Link.objects.create(record=record, target=draft)
    response = api.get(URL, {"date": "471 AH"})
    assert response.json()["count"] == 1
    assert "Secret" not in response.text
    assert api.get(f"{URL}{draft.pk}/").status_code == 404


@pytest.mark.parametrize("search", ["", "&to=500 AH"])
@pytest.mark.parametrize("order", ["closest", "date", "id"])
def test_paging_meets_every_record_once_in_both_directions(api, make_record, order, search):
    made = {
        make_record(*dates).pk
        for dates in [
            ["471 AH"],
            ["9 Ramadan 471"],
            ["400 AH", "401 AH"] if search else [],
            ["before 400 AH"],
        ]
        * 3
    }
    pages, address = [], f"{URL}?page_size=5&order={order}{search}"
    while address:
        pages.append(api.get(address).json())
        address = pages[-1]["next"]
        if order != "id":
            make_record("1 Muharram 1 AH")  # lands before the cursor, and shifts nothing
    seen = [one["id"] for page in pages for one in page["results"]]
    assert sorted(seen) == sorted(made)
    assert api.get(pages[-1]["previous"]).json()["results"] == pages[-2]["results"]


def test_places_and_collections(api, make_user, make_record):
    assert api.post("/api/v1/places/", {"name": "Rayy"}).status_code == 401
    api.force_login(make_user("add_place", "delete_place", "add_collection"))
    assert api.post("/api/v1/places/", {"name": "Rayy", "latitude": 35.6}).status_code == 400
    pk = api.post("/api/v1/places/", {"name": "London", "region": "gb"}).json()["id"]
    assert api.post("/api/v1/collections/", {"name": "Malek"}).status_code == 201
    make_record(place_id=pk)
    assert api.delete(f"/api/v1/places/{pk}/").status_code == 409
    assert [one["name"] for one in api.get("/api/v1/places/").json()["results"]] == ["London"]


def test_json_ld_and_cors(api, make_record):
    record = make_record("9 Ramadan 471", kind="event", identifier="reform")
    response = api.get(
        f"{URL}{record.pk}/", headers={"Accept": "application/ld+json", "Origin": "http://localhost:9"}
    )
    data = json.loads(response.content)
    assert (data["@id"], data["@type"]) == ("http://testserver/id/reform", "Event")
    assert (data["startDate"], data["endDate"]) == ("1079-03-19", "1079-03-23")
    assert response["Access-Control-Allow-Origin"] == "*"
    assert "Access-Control-Allow-Credentials" not in response
