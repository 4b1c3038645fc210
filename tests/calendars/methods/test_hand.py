"""The sources' worked examples, and each exact method over all its years."""

import pytest

import calendars
from calendars import Date
from calendars.methods.hand import conversions, weekdays


@pytest.mark.parametrize(
    ("method", "date", "weekday", "shown"),
    [
        (weekdays.sayyad, (1368, 1, 21), "Tuesday", "k(1368) − k(1367) = 1"),
        (weekdays.sayyad, (1422, 9, 19), "Wednesday", "+ 19 = 255"),
        (weekdays.sayyad, (1422, 9, 19), "Wednesday", "k(1422) − k(1421) = 0"),
        (weekdays.biruni, (1429, 1, 1), "Thursday", ""),
        (weekdays.biruni, (1429, 9, 1), "Tuesday", ""),
        (weekdays.ismaili, (1429, 1, 1), "Tuesday", ""),
        (weekdays.abdollahy, (471, 9, 9), "Friday", "5 + 0 + 6 + 9"),
        (lambda date: weekdays.zij(date, thursday=True), (471, 1, 1), "Friday", "97 mod 7"),
        (weekdays.solar_cycle, (1558, 1, 1), "Saturday", ""),
        (weekdays.solar_cycle, (1439, 7, 1), "Wednesday", ""),
    ],
)
def test_worked_example(method, date, weekday, shown):
    working = method(Date(*date))
    assert working.answer_text.text("en") == weekday
    assert any(shown in step.arithmetic for step in working.steps)


@pytest.mark.parametrize(
    ("method", "id"),
    [
        (weekdays.sayyad, "hijri-15"),
        (weekdays.abdollahy, "hijri"),
        (weekdays.zij, "hijri"),
        (lambda date: weekdays.zij(date, thursday=True), "hijri-thursday"),
        (weekdays.solar_cycle, "julian"),
    ],
)
def test_an_exact_method_is_right_in_every_month_of_2100_years(method, id):
    calendar = calendars.get(id)
    for year in range(1, 2101):
        for date in (Date(year, month, 1 + (year + month) % 28) for month in range(1, 13)):
            assert method(date).answer == calendar.to_jdn(*date) % 7, date


def test_the_ismaili_rule_is_right_in_1500_years():
    ramadans = [calendars.get("hijri-15").to_jdn(year, 9, 1) % 7 for year in range(1, 1501)]
    assert [weekdays.ismaili(Date(year, 1, 1)).answer for year in range(1, 1501)] == ramadans


def test_birunis_mean_year_misses_454_of_1500_years():
    workings = [weekdays.biruni(Date(year, 1, 1)) for year in range(1, 1501)]
    assert sum(one.answer != one.exact for one in workings) == 454


@pytest.mark.parametrize("method", [conversions.by_interval, conversions.by_coefficients])
@pytest.mark.parametrize(
    ("jdn", "source", "target", "exact"),
    [
        (2115236, "hijri", "julian", "15 March 1079 Julian"),
        (2444699, "gregorian", "solar-hijri", "15 Farvardin 1360 SH"),
        (2444699, "gregorian", "jalali-era", "15 Farvardin 903 Maliki"),
    ],
)
def test_conversion_by_mean_years_comes_near_enough_for_the_weekday(method, jdn, source, target, exact):
    source, target = calendars.get(source), calendars.get(target)
    assert method(jdn, source, target).exact_text.text("en") == exact
    misses = {abs(method(day, source, target).answer - day) for day in range(2115300, 2480000, 997)}
    assert misses > {0}
    assert max(misses) <= 3


def test_the_tables_find_the_year():
    assert conversions.by_tables(2115236, calendars.get("hijri")).answer_text.text("en") == "471"
