"""Our arithmetic against independent libraries."""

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
