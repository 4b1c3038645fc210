"""What must hold in every calendar."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calendars
from calendars import DateError
from calendars.names import LANGUAGES
from calendars.systems import attested

attested.register("sparse", {(1400, 1): 2444200, (1400, 3): 2444259, (1401, 5): 2444669})
OTHERS = ["hijri-attested@sparse", "hijri-crescent@59.9,30.3", "hijri-crescent@-33.9,18.4", "julian-pisa"]
every = pytest.mark.parametrize(
    "id", [*(one.id for one in calendars.available()), *OTHERS, "christian-easter@fr"]
)


def days(calendar):
    return st.integers(calendar.first_jdn, calendar.last_jdn)


def assert_continuous(calendar, first, last):
    """From one day to the next, the month goes on, or the next month or year begins."""
    before = None
    for jdn in range(max(first, calendar.first_jdn), min(last, calendar.last_jdn) + 1):
        date = calendar.from_jdn(jdn)
        assert calendar.to_jdn(*date) == jdn
        if jdn == getattr(getattr(calendar, "base", calendar), "reform_jdn", None) or before is None:
            pass
        elif date.year != before.year:
            assert (date.year, jdn) == (before.year + 1, calendar.year_span(date.year)[0])
        elif date.month % 12 == before.month % 12 and date.day > 1:
            assert date.day == before.day + 1
        else:
            months = calendar.months(date.year)
            following = months[(months.index(before.month) + 1) % len(months)]
            assert date.day == 1
            assert date.month == following or (
                hasattr(calendar, "base") and date.month % 12 == (before.month + 1) % 12
            )
        before = date


@every
@settings(max_examples=8)
@given(data=st.data())
def test_round_trip_and_continuity(id, data):
    calendar = calendars.get(id)
    jdn = data.draw(days(calendar))
    assert_continuous(calendar, jdn, jdn + 70)


@every
def test_continuity_at_the_ends_and_where_rules_change(id):
    calendar = calendars.get(id)
    reform = getattr(getattr(calendar, "base", calendar), "reform_jdn", 2421289)  # else Rumi's, 1 March 1917
    for middle in (calendar.first_jdn, calendar.last_jdn, reform, 2444200, 2342042, 2346425):
        assert_continuous(calendar, middle - 70, middle + 370 if middle == reform else middle + 70)


@every
def test_beyond_its_range_a_calendar_refuses(id):
    calendar = calendars.get(id)
    for jdn in (calendar.first_jdn - 1, calendar.last_jdn + 1):
        with pytest.raises(DateError, match="outside"):
            calendar.from_jdn(jdn)
    with pytest.raises(DateError, match="covers the years"):
        calendar.to_jdn(calendar.last_year + 1, 1, 1)
    for month, day in ((17, 1), (0, 1), (5, 0), (5, 33), ("5", 1), (5, 1.5), (None, None)):
        with pytest.raises(DateError):
            calendar.to_jdn(calendar.last_year, month, day)


@every
@settings(max_examples=8)
@given(data=st.data())
def test_what_is_formatted_parses_back(id, data):
    calendar = calendars.get(id)
    jdn = data.draw(days(calendar))
    date = calendar.from_jdn(jdn)
    later = min(jdn + data.draw(st.integers(1, 900)), calendar.last_jdn)
    month, year = calendar.month_span(date.year, date.month), calendar.year_span(date.year)
    for ends in [
        (jdn, jdn),
        (jdn, later),
        (None, jdn),
        (jdn, None),
        month,
        year,
        (month[0], year[1]),
        (None, year[1]),
    ]:
        for language in LANGUAGES:
            text = calendars.format_range(id, *ends, language)
            reading = calendars.parse(text, id)
            assert (reading.earliest, reading.latest) == ends, text


@every
def test_every_month_name_parses_back(id):
    calendar = calendars.get(id)
    first = calendar.from_jdn(max(2420000, calendar.first_jdn)).year
    for year in (first, first + 1):
        for month in calendar.months(year):
            for jdn in calendar.month_span(year, month):
                for language in LANGUAGES:
                    text = calendars.format_day(id, jdn, language)
                    assert calendars.parse(text, id).earliest == jdn, text
