"""Against the tables of observatories, almanacs and other authors."""

import pytest

import calendars
from tests.reference import reference_rows


def jdn_of(iso):
    return calendars.get("gregorian").to_jdn(*map(int, iso.split("-")))


def test_all_official_iranian_new_years():
    rows = reference_rows("tables/iran_leap_years_1206_1498.csv")
    computed = [calendars.get("solar-hijri").to_jdn(int(row["solar_hijri_year"]), 1, 1) for row in rows]
    assert len(rows) == 293
    assert computed == [jdn_of(row["gregorian_1_farvardin"]) for row in rows]


def sayyad():
    rows = reference_rows("tables/sayyad_solar_hijri_new_years.csv")
    return {int(row["year"]): int(row["nowruz_jdn"]) for row in rows}


def test_sayyads_new_years_by_astronomy_with_every_miss_noted():
    solar = calendars.get("solar-hijri")
    misses = [year for year, jdn in sayyad().items() if year < 2980 and solar.to_jdn(year, 1, 1) != jdn]
    assert 3920 - len(misses) >= 3897
    for year in misses:
        reading = calendars.parse(calendars.format_day("solar-hijri", solar.to_jdn(year, 1, 1)))
        assert any(note.code == "close-call" for note in reading.notes), year


def test_sayyads_new_years_by_his_table():
    table = sayyad()
    assert {year: calendars.get("solar-hijri-sayyad").to_jdn(year, 1, 1) for year in table} == table


def test_zodiac_month_starts():
    borji = calendars.get("solar-hijri-borji")
    right = sum(
        borji.to_jdn(int(row["solar_year"]), int(row["solar_month"]), 1) == jdn_of(row["gregorian_first_day"])
        for row in reference_rows("tables/iran_borji_month_starts.csv")
    )
    assert right >= 879


@pytest.mark.parametrize(
    ("id", "least", "most"), [("hijri-crescent@tehran", 89.5, 100), ("hijri", 62.25, 62.35)]
)
def test_irans_real_months(id, least, most):
    rows = reference_rows("tables/iran_lunar_month_starts.csv")
    right = sum(
        calendars.get(id).to_jdn(int(row["hijri_year"]), int(row["hijri_month"]), 1)
        == jdn_of(row["gregorian_first_day"])
        for row in rows
    )
    assert least <= 100 * right / 2194 <= most


@pytest.mark.parametrize(
    ("id", "column", "skips_zero"),
    [
        ("gregorian", "gregorian", False),
        ("julian", "julian", True),
        ("egyptian", "egyptian", False),
        ("coptic", "coptic", False),
        ("ethiopic", "ethiopic", False),
        ("hijri", "islamic_arithmetic", False),
        ("hebrew", "hebrew", False),
        ("solar-hijri", "persian_astronomical", True),
        ("solar-hijri-behruz", "persian_arithmetic", True),
    ],
)
def test_the_calendrical_calculations_sample(id, column, skips_zero):
    for row in reference_rows("tables/calendrical_calculations_sample.csv"):
        year, month, day = (int(row[f"{column}_{part}"]) for part in ("year", "month", "day"))
        date = (year + (skips_zero and year < 0), month, day)
        assert calendars.get(id).from_jdn(int(row["jdn"])) == date
        assert calendars.get(id).to_jdn(*date) == int(row["jdn"])
