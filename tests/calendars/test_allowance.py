"""An anonymous request is refused once its processor time is spent."""

import pytest

import calendars
from calendars.core import effort

WORDINGS = {"text": "Copied on 9 Ramadan 471 AH."}
REQUESTS = [
    ("get", "convert", {"date": "9 Ramadan 471"}),
    ("post", "find", WORDINGS),
    ("get", "weigh", {"text": "9 Ramadan 471"}),
    ("get", "lunations", {"from_year": 2801, "to_year": 2801}),
    ("get", "crescent", {"year": 471, "month": 9, "place": "12,34"}),
    ("get", "solve", {"calendar": "solar-hijri-borji", "year": 2871, "month": 3, "day": 1}),
]


@pytest.fixture
def no_time(settings):
    settings.CALENDARS_ANONYMOUS_SECONDS = 0


@pytest.mark.parametrize(("method", "name", "data"), REQUESTS)
def test_the_api_and_the_page_say_why(no_time, api, method, name, data):
    refusal = getattr(api, method)(f"/api/v1/{name}/", data)
    assert (refusal.status_code, refusal.json()["code"]) == (400, "too-much-work")
    page = api.get("/convert/" if name in ("convert", "find") else f"/workbench/{name}/", data)
    assert (page.status_code, "in smaller parts" in page.text) == (400, True)


def test_a_list_is_refused_whole_and_not_date_by_date(no_time, api):
    refusal = api.post("/api/v1/convert/", ["9 Ramadan 471"], format="json").json()
    assert (refusal["parameter"], refusal["code"]) == ("dates", "too-much-work")


def test_the_preview_says_why(no_time, api):
    assert "in smaller parts" in api.get("/convert/preview/", {"date": "471"}).text


def test_someone_signed_in_has_no_such_limit(no_time, admin_client):
    assert admin_client.get("/convert/", {"date": "9 Ramadan 471"}).status_code == 200


def test_the_limit_ends_with_its_block():
    with pytest.raises(effort.Exhausted), effort.at_most(0):
        calendars.parse("471")
    assert calendars.parse("471 AH").calendar == "hijri"
