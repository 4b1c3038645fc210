"""Changeovers, Table 13 and Roman days, which Abdollahy's book names."""

import pytest

import calendars
from calendars import Date, DateError
from calendars.systems import roman


@pytest.mark.parametrize(
    ("region", "last_julian", "first_gregorian"),
    [
        # Grotefend, Taschenbuch der Zeitrechnung (1941), as the time zone database quotes it.
        ("be", (1582, 12, 21), (1583, 1, 1)),
        ("de-catholic", (1583, 10, 5), (1583, 10, 16)),
        ("ch-catholic", (1584, 1, 11), (1584, 1, 22)),
        ("ch-protestant", (1700, 12, 31), (1701, 1, 12)),
        ("tr", (1917, 2, 15), (1917, 3, 1)),
        ("yu", (1919, 1, 18), (1919, 2, 1)),
    ],
)
def test_a_changeover_and_the_doubt_about_it(region, last_julian, first_gregorian):
    calendar = calendars.get(f"christian@{region}")
    jdn = calendars.get("gregorian").to_jdn(*first_gregorian)
    assert (calendar.from_jdn(jdn - 1), calendar.from_jdn(jdn)) == (last_julian, first_gregorian)
    assert "other style" in calendar.notes(Date(*first_gregorian))[0]
    assert calendar.notes(Date(1950, 1, 1)) == ()


@pytest.mark.parametrize(("region", "year"), [("jp", 1873), ("cn", 1912)])
def test_japan_and_china_came_from_no_julian_calendar(region, year):
    before, after = (calendars.parse(f"1 January {one}", f"christian@{region}") for one in (year - 1, year))
    assert before.earliest == calendars.get("gregorian").to_jdn(year - 1, 1, 1)
    assert ("lunisolar" in before.notes[0], after.notes) == (True, ())


def test_a_year_whose_first_day_was_skipped_begins_with_the_new_style():
    first = calendars.get("christian-nativity@be").year_span(1583)[0]
    assert calendars.get("gregorian").from_jdn(first) == (1583, 1, 1)


def test_table_13():
    fixed = calendars.get("jalali-era-zodiac-fixed")
    nowruz = calendars.get("solar-hijri").to_jdn(1304, 1, 1)
    starts = [fixed.to_jdn(847, month, 1) - nowruz for month in range(1, 13)]
    assert starts == [0, 31, 62, 93, 125, 156, 187, 217, 247, 276, 305, 335]
    assert fixed.from_jdn(calendars.get("hijri").to_jdn(1344, 5, 8)) == (847, 9, 2)


@pytest.mark.parametrize(
    ("text", "date"),
    [
        ("چهارمین روز قبل از «نن» آوریل ۱۲۴۵", (1245, 4, 2)),  # the book's example
        ("کالند مارس ۱۲۴۵", (1245, 3, 1)),
        ("آیدز مارس ۴۴ پیش از میلاد", (-43, 3, 15)),
        ("4th day before the Nones of April 1245", (1245, 4, 2)),
        ("the day before the Ides of March 1245", (1245, 3, 14)),
    ],
)
def test_roman_days_in_words(text, date):
    reading = calendars.parse(text)
    assert reading.earliest == reading.latest == calendars.get("julian").to_jdn(*date)


def test_rome_never_counted_onwards():
    with pytest.raises(DateError):
        calendars.parse("4th day after the Nones of April 1245")


def test_each_persian_roman_name_of_a_leap_year_reads_back():
    julian = calendars.get("julian")
    for jdn in range(julian.to_jdn(1244, 1, 1), julian.to_jdn(1244, 12, 31)):
        text = f"{roman.name_of(julian, julian.from_jdn(jdn), 'fa')} ۱۲۴۴"
        reading = calendars.parse(text, "julian")
        assert (reading.earliest, reading.latest) == (jdn, jdn), text


def test_a_disease_is_not_the_ides():
    assert [one.text for one in calendars.find("نخستین گزارش ایدز در مارس ۱۹۸۵")] == ["مارس ۱۹۸۵"]
