"""The perpetual tables and the disc, read as a person reads them, against the calendars."""

import html
import re

import pytest

import calendars
from calendars.methods import perpetual
from calendars.names import names_in

WEEKDAYS = names_in("en").weekdays
every_table = pytest.mark.parametrize("id", perpetual.CALENDARS)


def months_of(printed):
    """Each month that a table serves: its period, place, name and first day, as the page instructs."""
    calendar = calendars.get(printed["calendar"])
    periods = sorted(label for column in printed["periods"] for label in column)
    for year in range(printed["first_year"], printed["last_year"] + 1):
        if calendar.id == "solar-hijri":
            period = max(first for first in periods if first <= year)
            place = year - period + 1
        else:
            period, place = divmod(year, 30 if calendar.lunar else 100)
        is_leap = calendar.family == "christian" and calendar.last_day(year, 2) == 29
        for month in range(1, 13):
            name = calendar.month_name(year, month) + (", leap" if is_leap and month < 3 else "")
            yield period, place, name, calendar.to_jdn(year, month, 1)


@every_table
def test_every_cell_of_a_table(api, id):
    printed = api.get("/api/v1/tables/", {"table": id}).json()
    column_of = {label: at for at, labels in enumerate(printed["periods"]) for label in labels}
    links_of = {key: row["links"] for row in printed["year_rows"] for key in (*row["years"], *row["months"])}
    weekdays_of = {day: row["weekdays"] for row in printed["day_rows"] for day in row["days"]}
    assert sorted(weekdays_of) == list(range(1, 31 if id == "hijri" else 32))
    met, columns = set(), set()
    for period, place, month, first_day in months_of(printed):
        columns.add((links_of[month].index(links_of[place][column_of[period]]), first_day % 7))
        met |= {("period", period), place, month}
    assert met == {*(("period", label) for label in column_of), *links_of}
    assert len(columns) == 7
    for column, first_weekday in columns:
        for day, weekdays in weekdays_of.items():
            assert weekdays[column] == WEEKDAYS[(first_weekday + day - 1) % 7]


def sectors(page, ring):
    """Where each label of a ring is drawn, from its angle alone."""
    group = re.search(rf'<g class="{ring}">(.*?)</g>', page, re.S)[1]
    labels = re.findall(r'<text transform="rotate\(([-\d.]+)\)[^>]*>([^<]+)<', group)
    return {html.unescape(text): round(float(degrees) * 7 / 360) % 7 for degrees, text in labels}


@every_table
def test_every_label_of_a_disc(api, id):
    page = api.get("/workbench/disc/", {"table": id}).text
    periods, years, months, days, weekdays = (
        sectors(page, ring) for ring in ("periods", "years", "months", "days", "weekdays")
    )
    settings = set()
    for period, place, month, first_day in months_of(api.get("/api/v1/disc/", {"table": id}).json()):
        pointer = periods[str(period)] - years[str(place)]
        settings.add(((pointer - months[month]) % 7, first_day % 7))
    assert (len(settings), len(days)) == (7, 30 if id == "hijri" else 31)
    for turn, first_weekday in settings:
        for day, sector in days.items():
            assert (turn + sector) % 7 == weekdays[WEEKDAYS[(first_weekday + int(day) - 1) % 7]]


@every_table
def test_both_ways_agree_with_the_calendar(id):
    table, years = perpetual.table(id), range(1190, 1310)
    for month, day in ((1, 1), (2, 29), (7, 15), (11, 29)):
        dates = [
            calendars.Date(year, month, day) for year in years if day <= table.calendar.last_day(year, month)
        ]
        for weekday in range(7):
            fitting = [date for date in dates if table.calendar.to_jdn(*date) % 7 == weekday]
            paths = table.backwards(weekday, month, day, years)
            assert paths == [table.forwards(date) for date in fitting]
            assert all(path.weekday == weekday for path in paths)


def marked(page):
    return re.findall(r"<mark[^>]*>(?:<abbr[^>]*>)?([^<]+)<", page.text)


def test_the_books_path_is_lit_both_ways(api):
    forwards = api.get("/workbench/tables/", {"date": "9 Ramadan 471"})
    # Cycle 15 and year 21 give the figure 6, as in the book.
    assert sorted(marked(forwards)) == ["15", "21", "6", "6", "9", "Fri", "Ramadan"]
    link = re.search(r'href="(/workbench/tables-backwards/[^"]+)"', forwards.text)[1]
    assert "from_year=468&amp;to_year=477" in link
    assert marked(api.get(html.unescape(link))) == marked(forwards)


@pytest.mark.parametrize(
    ("date", "table", "weekday"),
    [
        ("23 Rabi I 1430", "hijri", "Friday"),
        ("Saturday 23 Rabi I 1430", "hijri", "Friday"),  # as written, though the month was sighted late
        ("1 July 1439", "julian", "Wednesday"),
        ("4 April 1981", "gregorian", "Saturday"),
        ("15 Farvardin 1360", "solar-hijri", "Saturday"),
    ],
)
def test_a_date_finds_its_table(api, date, table, weekday):
    answer = api.get("/api/v1/tables/", {"date": date}).json()
    assert (answer["calendar"], answer["paths"][0]["weekday"]) == (table, weekday)


def test_the_books_christian_year(api):
    query = "table=julian&weekday=wednesday&day=7&month=June&from_year=1247&to_year=1255"
    assert [path["year"] for path in api.get(f"/api/v1/tables-backwards/?{query}").json()["paths"]] == [1251]
