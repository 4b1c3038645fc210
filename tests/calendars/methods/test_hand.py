"""The sources' worked examples, and each exact method over all its years."""

import itertools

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


@pytest.mark.parametrize(
    ("method", "source", "date", "target", "lines"),
    [
        (
            conversions.by_interval, "hijri", (471, 9, 9), "julian",
            "470 × 354.367 = 166552.49; 236 + 9 = 245; 166552.49 + 245 + 227016 = 393813.49; "
            "393813.49 ≈ 269 × 1461 + 804; 269 × 4 = 1076; 804 − 365 − 365 = 74; 74 − 59 = 15; "
            "1076 + 2 + 1 = 1079",
        ),
        (
            conversions.by_interval, "julian", (1079, 3, 15), "hijri",
            "1078 × 365.25 = 393739.50; 59 + 15 = 74; 393739.50 + 74 − 227016 = 166797.50; "
            "166797.50 ≈ 470 × 354.367 + 245; 245 − 236 = 9; 470 + 1 = 471",
        ),
        (
            conversions.by_coefficients, "hijri", (471, 9, 9), "julian",
            "354.367 / 365.25 = 0.970203; 470 × 0.970203 = 455.9954; 227016 / 365.25 = 621.5359; "
            "455.9954 + 621.5359 = 1077.5313; 0.5313 × 365.25 ≈ 194; 236 + 9 = 245; 194 + 245 = 439; "
            "439 − 365 = 74; 74 − 59 = 15; 1077 + 1 + 1 = 1079",
        ),
        (
            conversions.by_coefficients, "julian", (1079, 3, 15), "hijri",
            "365.25 / 354.367 = 1.030711; 1078 × 1.030711 = 1111.1064; 227016 / 354.367 = 640.6239; "
            "1111.1064 − 640.6239 = 470.4825; 0.4825 × 354.367 ≈ 171; 59 + 15 = 74; 171 + 74 = 245; "
            "245 − 236 = 9; 470 + 1 = 471",
        ),
        (
            conversions.by_coefficients, "hijri", (1344, 5, 8), "jalali-era-zodiac-fixed",
            "354.367 / 365.2422 = 0.970224; 1343 × 0.970224 = 1303.0108; 166797 / 365.2422 = 456.6750; "
            "1303.0108 − 456.6750 = 846.3358; 0.3358 × 365.2422 ≈ 123; 118 + 8 = 126; 123 + 126 = 249; "
            "249 − 247 = 2; 846 + 1 = 847",
        ),
    ],
)  # fmt: skip
def test_the_books_conversions_line_by_line(method, source, date, target, lines):
    source = calendars.get(source)
    working = method(source.to_jdn(*date), source, calendars.get(target))
    assert "; ".join(step.arithmetic for step in working.steps if step.arithmetic) == lines
    assert working.answer == working.exact


@pytest.mark.parametrize("method", [conversions.by_interval, conversions.by_coefficients])
@pytest.mark.parametrize(
    ("date", "target", "answer", "remark"),
    [
        ((471, 9, 9), "seleucid", "15 Adar 1390 AG", "340700"),
        ((471, 9, 9), "yazdegerdi", "19 Farvardin 448 Yazdegerdi", "3624"),
        ((471, 9, 9), "farsi", "19 Farvardin 428 Farsi", "10924"),
        ((1344, 5, 8), "jalali-era-zodiac", "2 Qaws 847 Maliki", "166796"),
    ],
)
def test_the_books_other_targets_and_a_word_on_its_intervals(method, date, target, answer, remark):
    hijri = calendars.get("hijri")
    working = method(hijri.to_jdn(*date), hijri, calendars.get(target))
    assert working.answer_text.text("en") == working.exact_text.text("en") == answer
    assert any(remark in step.what for step in working.steps)


@pytest.mark.parametrize("method", [conversions.by_interval, conversions.by_coefficients])
def test_between_any_two_calendars_the_weekday_can_mend_the_miss(method):
    for source, target in itertools.permutations(map(calendars.get, conversions.MEAN_YEAR_DAYS), 2):
        year_ends = [target.year_span(target.from_jdn(2400000).year)[0] + days for days in (-1, 0)]
        for jdn in (*range(2115700, 2480000, 19997), *year_ends):
            assert abs(method(jdn, source, target).answer - jdn) <= 3, (source, target, jdn)


def test_the_jalali_era_keeps_its_first_day():
    hijri, zodiac = calendars.get("hijri"), calendars.get("jalali-era-zodiac")
    assert conversions.by_interval(2115236, hijri, zodiac).answer_text.text("en") == "1 Hamal 1 Maliki"
    assert conversions.by_coefficients(2115236, hijri, zodiac).exact_text.text("en") == "1 Hamal 1 Maliki"


def test_the_tables_find_the_year():
    assert conversions.by_tables(2115236, calendars.get("hijri")).answer_text.text("en") == "471"
