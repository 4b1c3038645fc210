import pytest

URL = "/api/v1/find/"
DEED = "  Sold at Rayy.\nThe deed was written on 9 Ramadan 471, and is torn."


def test_a_mention_has_its_place_and_what_convert_gives(api):
    (mention,) = api.post(URL, {"text": DEED, "to": "julian,hebrew"}).json()["mentions"]
    assert DEED[mention["start"] : mention["end"]] == mention["text"]
    assert "9 Ramadan 471" in mention["text"]
    assert (mention["reading"]["earliest"], mention["event"], mention["candidates"]) == (
        2115236,
        "written",
        [],
    )
    converted = api.get("/api/v1/convert/", {"date": mention["wording"], "to": "julian,hebrew"}).json()
    assert converted == {"reading": mention["reading"], "dates": mention["dates"]}


def test_an_ambiguous_mention_has_candidates_until_the_calendar_is_named(api):
    text = "نامه مورخ 1304/01/11 رسید"
    (mention,) = api.post(URL, {"text": text}).json()["mentions"]
    assert (mention["reading"], mention["dates"]) == (None, {})
    solar = next(one for one in mention["candidates"] if one["calendar"] == "solar-hijri")
    assert solar["dates"]["gregorian"]["text"] == "31 March 1925 Gregorian"
    (mention,) = api.post(URL, {"text": text, "calendar": "solar-hijri"}).json()["mentions"]
    assert mention["reading"]["earliest"] == solar["earliest"]


@pytest.mark.parametrize("text", ["", "Paper, with a leather binding."])
def test_no_dates_is_no_error(api, text):
    assert api.post(URL, {"text": text}).json() == {"mentions": []}


@pytest.mark.parametrize(
    ("body", "parameter", "cause"),
    [
        ({}, "text", "required"),
        ([DEED], "text", "JSON object"),
        ({"text": [DEED]}, "text", "string"),
        ({"text": "", "calendar": "hijry"}, "calendar", "Did you mean"),
        ({"text": "", "to": ["nowhen"]}, "to", "no calendar"),
        ({"text": "", "to": [None]}, "to", "null"),
        ({"text": "x" * 20_001}, "text", "at most 20,000"),
        ({"text": "x" * 1_001, "calendar": "hijri-crescent"}, "text", "at most 1,000"),
        ({"text": DEED * 51, "to": "hijri-crescent"}, "text", "at most 50 "),
    ],
)
def test_a_refusal_names_the_parameter_and_the_cause(api, body, parameter, cause):
    response = api.post(URL, body)
    assert (response.status_code, response.json()["parameter"]) == (400, parameter)
    assert cause in response.json()["detail"]


def test_the_schema_has_the_fields_of_the_answer(api):
    (mention,) = api.post(URL, {"text": DEED}).json()["mentions"]
    schemas = api.get("/api/schema/?format=json").json()["components"]["schemas"]
    assert set(schemas["Mention"]["properties"]) == set(mention)
