import html
import re

import pytest

from calendars.models import AttestedMonthStart
from tests.archive.test_month_starts import run
from tests.reference import reference_path

FRIDAY = "table=hijri&weekday=friday&month=9"


@pytest.fixture
def ask(api):
    def ask_(tool, **parameters):
        response = api.get(f"/api/v1/{tool}/", parameters)
        assert response.status_code == 200, response.text
        return response.json()

    return ask_


def test_the_solver_gives_exact_fits_first(ask):
    fits = ask("solve", calendar="hijri", month=9, day=9, weekday="friday", from_year=468, to_year=477)[
        "results"
    ]
    assert [(fit["year"], fit["jdn"]) for fit in fits if not fit["shift"]] == [(471, 2115236)]
    assert [abs(fit["shift"]) for fit in fits] == sorted(abs(fit["shift"]) for fit in fits)
    assert {fit["jdn"] % 7 for fit in fits} == {4}
    assert len(fits) > 3


def test_the_solver_has_no_margin_in_a_solar_calendar(ask):
    fits = ask(
        "solve", calendar="julian", month="June", day=7, weekday="چهارشنبه", from_year=1247, to_year=1255
    )
    assert [fit["year"] for fit in fits["results"]] == [1251]


def test_the_solver_takes_lost_digits(ask):
    fits = ask("solve", calendar="hijri", month="Ramadan", day="9", weekday="friday", year="4[.]1")["results"]
    assert 471 in [fit["year"] for fit in fits if not fit["shift"]]
    assert {fit["year"] % 10 for fit in fits} == {1}
    fits = ask("solve", calendar="julian", month=3, day="1?", weekday="friday", year="۱۰۷۹")["results"]
    assert [fit["day"] for fit in fits] == [15]


def test_the_medina_arrival(api, ask, make_record):
    texts = ["Monday 8 Rabi I 1 AH", "Monday 12 Rabi I 1 AH"]
    result = ask("weigh", text=texts)
    eighth, twelfth = result["reports"]
    assert (eighth["holds"], eighth["variants"]) == (True, None)
    assert (twelfth["holds"], twelfth["weekday_days_off"], twelfth["variants"]) == (False, 3, [])
    assert result["pairs"] == [{"first": 0, "second": 1, "days": 4, "agree": False}]
    assert api.get(f"/api/v1/records/{make_record(*texts).pk}/weigh/").json() == result


def test_which_variant_would_hold(ask):
    (report,) = ask("weigh", text="Saturday 23 Rabi I 1430")["reports"]
    assert "hijri-crescent@tehran" in [one["id"] for one in report["variants"]]
    result = ask("weigh", text="9 Ramadan 471\n1079-03-14 | julian")
    assert result["consistent"]
    assert "hijri-thursday" in [one["id"] for one in result["reports"][0]["variants"]]


def test_two_hijri_days_conflict_however_near(ask):
    assert not ask("weigh", text="9 Ramadan 471\n10 Ramadan 471")["consistent"]


def test_the_same_numbers_in_each_plausible_calendar(ask):
    (report,) = ask("weigh", text="1304/01/11")["reports"]
    meanings = {one["calendar"]: one["christian"] for one in report["other_calendars"]}
    assert meanings.items() >= {"solar-hijri": "31 March 1925 CE", "hijri": "10 October 1886 CE"}.items()


def test_the_grid(ask, client):
    (october,) = ask("grid", calendar="christian", year=1582, month=10)["months"]
    assert october["first_weekday"] == "Monday"
    assert [day["day"] for day in october["days"]][:6] == [1, 2, 3, 4, 15, 16]
    year = ask("grid", calendar="christian-florence", year=1244, second="rumi")["months"]
    assert [(month["month"], len(month["days"])) for month in year[::12]] == [(3, 7), (3, 24)]
    page = client.get("/workbench/grid/", {"calendar": "hijri", "year": 471, "month": 9}).text
    assert (
        'href="/?date=9%20Ramadan%20471%20AH&amp;calendar=hijri" title="9 Ramadan 471 AH = 15 March 1079 CE"'
        in page
    )


def test_the_working_says_when_a_method_misses(ask, client):
    methods = {one["id"]: one for one in ask("working", date="9 Ramadan 471")["methods"]}
    assert len(methods) == 10
    assert (methods["abdollahy"]["answer"], methods["interval"]["exact"]) == (
        "Friday",
        "15 March 1079 Julian",
    )
    assert not any(methods[id]["misses"] for id in ("interval", "coefficients"))  # as in the book
    assert all(one["misses"] == (one["answer"] != one["exact"]) for one in methods.values())
    assert "misses here" in client.get("/workbench/working/", {"date": "1 Muharram 1000"}).text


def test_the_crescent_of_rabi_1430(ask):
    AttestedMonthStart.objects.create(table="iran", year=1430, month=3, first_day=2454890)
    result = ask("crescent", year=1430, month=3, place="تهران")
    starts = {one["calendar"]: one["jdn"] for one in result["first_days"]}
    assert (
        starts.items()
        >= {"hijri-crescent@tehran": 2454890, "hijri": 2454889, "hijri-attested@iran": 2454890}.items()
    )
    first, second = result["evenings"]
    assert (first["odeh"] < 2, second["visibility"]) == (True, "naked-eye")
    # The almanacs' new moon was on 25 February 2009 at 01:35 UT, and the Sun set at Tehran at 14:26 UT.
    assert first["age_hours"] == pytest.approx(12.85, abs=0.1)
    assert second["illuminated_fraction"] > first["illuminated_fraction"] > 0


def test_the_accuracy_of_the_table(ask):
    run("import_month_starts", reference_path("tables/iran_lunar_month_starts.csv"), "--table", "iran")
    scores = {
        one["calendar"]: one for one in ask("accuracy", table="iran", from_year=1265, to_year=1409)["results"]
    }
    assert [scores["hijri-15"][name] for name in ("right", "one_day_off", "two_days_off")] == [
        63.33,
        36.44,
        0.23,
    ]


def test_nowruz(ask):
    result = ask("nowruz", year=1404, from_year=1400, to_year=1410)
    # Iran's Calendar Center announced the turn of 1404 for 12:31:30 on 20 March 2025.
    assert result["year"]["equinox"]["time"].startswith("12:31")
    assert result["year"]["text"] == "Friday 21 March 2025 CE"
    assert 0 < result["year"]["minutes_after_noon"] < 30
    departures = {one["calendar"]: one["departures"] for one in result["span"]["schemes"]}
    assert departures["solar-hijri-behruz"] == [{"first_year": 1404, "last_year": 1404, "days": -1}]
    assert departures["solar-hijri-33"] == []


@pytest.mark.parametrize(
    ("tool", "query", "named", "cause"),
    [
        ("solve", "calendar=hijri&month=9&day=9&from_year=1&to_year=9000", "to_year", "at most 2000"),
        ("solve", "calendar=hijri&from_year=1&to_year=100", "to_year", "At most 6000"),
        ("solve", "calendar=hijri-crescent&month=9&day=9&from_year=1&to_year=100", "to_year", "At most 60"),
        ("solve", "calendar=hijri&year=xxxx&month=9&day=9", "to_year", "at most 2000"),
        ("solve", "calendar=hijri&weekday=someday&year=471", "weekday", "by its name"),
        ("solve", "calendar=hijri&month=13&year=471", "month", "not one month"),
        ("solve", "calendar=hijri&day=40&year=471", "day", "No month"),
        ("solve", "calendar=rumi&from_year=1&to_year=5", "from_year", "1256 to 1341"),
        ("weigh", "&".join(["text=471"] * 13), "text", "at most 12"),
        ("grid", "calendar=hebrew&year=4876&month=13", "month", "no month 13"),
        ("working", "date=Ramadan+471", "date", "one day"),
        ("working", "date=1304/01/11", "date", "ambiguous"),
        ("tables", "date=Ramadan+471", "date", "one day"),
        ("disc", "date=1+Rajab+1700+AH", "date", "1 to 1679"),
        ("tables-backwards", f"{FRIDAY}&day=31&from_year=1&to_year=9", "day", "No month"),
        ("tables-backwards", f"{FRIDAY}&day=9&from_year=1670&to_year=1690", "to_year", "1 to 1679"),
        ("crescent", "year=1430&month=7&place=78,15", "place", "does not always set"),
        ("crescent", "year=9000&month=7&place=mecca", "year", "covers the years"),
        ("lunations", "from_year=1600&to_year=2400", "to_year", "at most 150"),
        ("accuracy", "table=none", "table", "no such table"),
        ("nowruz", "from_year=-900&to_year=2900", "to_year", "at most 2000"),
        ("nowruz", "year=", "year", "Give a year"),
    ],
)
def test_a_refusal_names_its_parameter_in_the_api_and_its_cause_in_the_page(api, tool, query, named, cause):
    refusal = api.get(f"/api/v1/{tool}/?{query}").json()
    assert (refusal["parameter"], cause in refusal["detail"]) == (named, True)
    page = api.get(f"/workbench/{tool}/?{query}")
    assert (page.status_code, cause in page.text) == (400, True)


@pytest.mark.parametrize("language", ["en", "fa"])
def test_the_converter_and_a_record_link_to_tools_that_answer(client, make_record, language):
    for path in (
        "/convert/?date=Friday+9+Ramadan+471",
        make_record("Friday 9 Ramadan 471").get_absolute_url(),
    ):
        links = re.findall(r'href="(/workbench/\w+/\?[^"]+)"', client.get(path).text)
        assert len(links) == 7
        for link in links:
            assert (
                client.get(html.unescape(link), headers={"Accept-Language": language}).status_code == 200
            ), link


@pytest.mark.parametrize(("text", "total"), [("خاک مصلی", 791), ("باغ و بهار", 1217), ("پَچ، ژگ", 32)])
def test_a_chronogram_is_summed(ask, text, total):
    result = ask("abjad", text=text)
    assert (result["total"], result["hijri"]) == (total, f"{total} AH")


@pytest.mark.parametrize("text", ["garden", "باغ ۱۲", "…", "غ" * 501])
def test_only_arabic_letters_are_summed(api, text):
    assert api.get("/api/v1/abjad/", {"text": text}).status_code == 400
