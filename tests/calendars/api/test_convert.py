URL = "/api/v1/convert/"


def test_one_date(api):
    body = api.get(URL, {"date": "۹ رمضان ۴۷۱", "to": "julian,solar-hijri"}).json()
    expected = {"calendar": "hijri", "earliest": 2115236, "latest": 2115236, "margin": 2, "notes": []}
    assert body["reading"].items() >= expected.items()
    assert body["dates"]["julian"]["earliest"] == {
        "year": 1079,
        "month": 3,
        "day": 15,
        "text": "15 March 1079 Julian",
    }
    assert body["dates"]["solar-hijri"]["latest"]["year"] == 458


def test_a_lunar_equivalent_carries_its_margin(api):
    assert api.get(URL, {"date": "15 March 1079", "to": "hijri"}).json()["dates"]["hijri"]["margin"] == 2


def test_a_date_pinned_by_its_weekday_keeps_its_written_day(api):
    body = api.get(URL, {"date": "Thursday 2 Rajab 1183", "to": "hijri"}).json()
    assert (body["reading"]["earliest"], body["dates"]["hijri"]["earliest"]["day"]) == (2367480, 2)


def test_an_open_end_is_null(api):
    body = api.get(URL, {"date": "before 471 AH", "to": "julian"}).json()
    assert body["reading"]["earliest"] is body["dates"]["julian"]["earliest"] is None


def test_an_ambiguous_date_offers_choices_that_work(api):
    response = api.get(URL, {"date": "3/4/1850", "calendar": "gregorian"})
    assert response.status_code == 400
    chosen = [
        api.get(URL, {"date": one["wording"], "calendar": one["calendar"]}).json()["reading"]["text"]
        for one in response.json()["candidates"]
    ]
    assert chosen == ["3 April 1850 Gregorian", "4 March 1850 Gregorian"]


def test_a_batch_survives_a_bad_date(api):
    dates = ["471/9/9", "Blorp", {"date": "1079-03-15", "calendar": "julian"}]
    good, bad, own = api.post(URL, {"dates": dates, "calendar": "hijri", "to": ["julian"]}).json()["results"]
    assert good["reading"]["earliest"] == own["reading"]["earliest"] == 2115236
    assert "Blorp" in bad["error"]["message"]


def test_a_batch_has_a_limit(api):
    assert api.post(URL, ["471 AH"] * 1001).status_code == 400


def test_the_list_of_calendars(api):
    listed = {one["id"]: one for one in api.get("/api/v1/calendars/").json()}
    assert listed["hijri"]["months"][8] == {"number": 9, "name": "Ramadan"}
    assert listed["hebrew"]["range"].items() >= {"first_year": 1, "earliest": 347998}.items()
