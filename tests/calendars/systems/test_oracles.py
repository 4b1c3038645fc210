"""Our arithmetic against independent libraries."""

import datetime

import hijridate
import jdatetime
import pytest
from convertdate import gregorian, islamic, julian
from pyluach.dates import JulianDay

import calendars

DAYS = range(1948440, 2600000, 173)


@pytest.mark.parametrize(("id", "oracle"), [("hijri", islamic), ("julian", julian), ("gregorian", gregorian)])
def test_against_convertdate(id, oracle):
    assert [calendars.get(id).from_jdn(jdn) for jdn in DAYS] == [oracle.from_jd(jdn - 0.5) for jdn in DAYS]


def test_hebrew_against_pyluach():
    assert [calendars.get("hebrew").from_jdn(jdn) for jdn in DAYS] == [
        JulianDay(jdn - 0.5).to_heb().tuple() for jdn in DAYS
    ]


def test_the_33_year_cycle_against_jdatetime():
    dates = [jdatetime.date.fromgregorian(date=datetime.date.fromordinal(jdn - 1721425)) for jdn in DAYS]
    assert [calendars.get("solar-hijri-33").from_jdn(jdn) for jdn in DAYS] == [
        (d.year, d.month, d.day) for d in dates
    ]


def test_umm_al_qura_against_its_publisher():
    for jdn in range(2424000, 2480000, 37):
        expected = hijridate.Gregorian(*gregorian.from_jd(jdn - 0.5)).to_hijri().datetuple()
        assert calendars.get("hijri-umalqura").from_jdn(jdn) == expected
