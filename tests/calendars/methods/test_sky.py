import pytest

import calendars
from calendars.astronomy import moon
from calendars.astronomy.lunations import lunations
from calendars.methods import cycles


@pytest.mark.parametrize(
    ("first", "last", "shortest", "longest"),
    [
        ((1960, 1, 28), (1997, 12, 28), (6, 53, "29 June 1965 CE"), (19, 55, "24 December 1973 CE")),
        ((1600, 1, 1), (2400, 12, 31), (6, 31, "18 June 1708 CE"), (19, 59, "15 December 1610 CE")),
    ],
)
def test_the_published_extremes_of_lunations_to_the_minute(first, last, shortest, longest):
    found = lunations(*(calendars.get("gregorian").to_jdn(*date) for date in (first, last)))
    assert first[0] == 1600 or len(found) == 469
    for extreme, expected in ((min, shortest), (max, longest)):
        one = extreme(found, key=lambda one: one.days)
        day = calendars.format_day("christian", round(one.start))
        assert (*divmod(round((one.days - 29) * 1440), 60), day) == expected


def test_where_the_sun_does_not_set():
    with pytest.raises(calendars.DateError, match="Sun does not set"):
        moon.evening(2459387, 78, 15, 2459376)


def test_the_cycles_of_the_official_years_are_sayyads():
    found = cycles.cycles(1206, 1498)
    assert (found[0].first_year, [cycle.years for cycle in found]) == (1206, [33] * 8 + [29])


def test_lunations_have_the_numbers_that_sayyad_cites(api):
    answer = api.get("/api/v1/lunations/", {"from_year": 1960, "to_year": 1997}).json()
    assert (answer["results"][0]["number"], round(answer["results"][0]["start"])) == (459, 2436962)
    assert (answer["shortest"]["number"], answer["longest"]["number"]) == (526, 631)


@pytest.mark.parametrize("year", [-4712, -1000, 622, 9999])
def test_no_lunation_is_skipped_or_doubled_far_from_the_present(year):
    first, last = calendars.get("julian").year_span(year)
    found = lunations(first, last)
    assert 0 <= found[0].start - first + 0.5 < 29.9
    assert [one.number - found[0].number for one in found] == list(range(len(found)))
    assert all(29.2 < one.days < 29.9 for one in found)


def test_sayyads_survey(api):
    survey = api.get("/api/v1/leap-years/").json()
    # His Table 1: each sub-span's last year, and its type.
    last_years = [
        -714,
        -454,
        -326,
        -227,
        -66,
        194,
        421,
        681,
        1106,
        1205,
        1498,
        1630,
        2055,
        2187,
        2319,
        2451,
        2979,
    ]
    assert [one["last_year"] for one in survey["sub_spans"]] == last_years
    assert [one["type"] for one in survey["sub_spans"]] == [
        8,
        9,
        3,
        1,
        7,
        9,
        8,
        9,
        11,
        2,
        10,
        4,
        11,
        4,
        5,
        6,
        12,
    ]
    counts = [(one["years"], one["published"], one["percent"]) for one in survey["cycles"]]
    assert counts == [(29, 16, 13.33), (33, 98, 81.67), (37, 6, 5)]
    assert (len(survey["year_days"]), len(survey["other_nowruz"])) == (3920, 23)
    for name, year, published_seconds in (("shortest", 473, 19967), ("longest", -354, 21853)):
        assert survey[name]["year"] == year
        assert (survey["year_days"][year + 940] - 365) * 86400 == pytest.approx(published_seconds, abs=5)
