import pytest

from archive import demo
from archive.models import Dating, Record

URL = "/api/v1/histogram/"


def bars(api, **parameters):
    return {bar["text"]: (bar["count"], bar["within"]) for bar in api.get(URL, parameters).json()["bars"]}


def test_a_year_is_counted_by_the_months_of_the_axis(api, make_record):
    for text in ("9 Ramadan 471", "Ramadan 471", "Ramadan - Shawwal 471", "5th century AH", "500 AH"):
        make_record(text)
    Dating.objects.create(record=Record.objects.first(), text="10 Ramadan 471")  # it still counts once
    make_record("9 Ramadan 471", published=False)
    counted = bars(api, date="471 AH")
    assert len(counted) == 12
    assert {text: counts for text, counts in counted.items() if counts[0]} == {"Ramadan 471 AH": (3, 2)}
    assert bars(api, date="471 AH", axis="julian")["March 1079 Julian"] == (3, 1)


@pytest.mark.parametrize("axis", ["christian", "hijri", "solar-hijri", "hebrew", "christian-easter"])
def test_every_record_counts_once_and_a_bar_leads_to_its_records(api, axis):
    demo.load()
    off_the_axis = 1 if axis == "christian-easter" else 0  # it lacks 44 BC
    for search in ({}, {"kind": "event"}, {"q": "the"}, {"to": "1500 CE"}):
        counted = bars(api, axis=axis, **search)
        total = api.get("/api/v1/records/", search).json()["count"]
        assert total - sum(count for count, _ in counted.values()) == off_the_axis, search
        text, (count, _) = max(counted.items(), key=lambda item: item[1])
        assert api.get("/api/v1/records/", {"date": text, "calendar": axis}).json()["count"] >= count


def test_nothing_found_draws_nothing(api, make_record):
    make_record()
    assert bars(api) == bars(api, q="absent") == bars(api, date="471 AH", axis="rumi") == {}
