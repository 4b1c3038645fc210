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
