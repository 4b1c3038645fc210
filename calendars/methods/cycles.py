"""The leap cycles that the sky makes, and where the arithmetic schemes leave them."""

from itertools import groupby, pairwise
from typing import NamedTuple

from calendars.systems.solar_hijri import FIRST_YEAR, LAST_YEAR, SolarHijri, nowruz

_LONGEST_CYCLE = 37


class Cycle(NamedTuple):
    first_year: int
    years: int


class Departure(NamedTuple):
    first_year: int
    last_year: int
    days: int  # by which the scheme's Nowruz is later


def cycles(first_year: int, last_year: int) -> list[Cycle]:
    """Those that touch these years. A cycle begins with the four common years before a fifth-year leap."""
    years = range(
        max(first_year - _LONGEST_CYCLE - 5, FIRST_YEAR), min(last_year + _LONGEST_CYCLE + 5, LAST_YEAR)
    )
    leap_years = [year for year in years if nowruz(year + 1) - nowruz(year) == 366]
    starts = [before + 1 for before, year in pairwise(leap_years) if year - before == 5]
    return [
        Cycle(start, end - start)
        for start, end in pairwise(starts)
        if start <= last_year and end > first_year
    ]


def departures(scheme: SolarHijri, first_year: int, last_year: int) -> list[Departure]:
    """The runs of years that the scheme begins on another day than the equinox does."""
    years = range(max(first_year, scheme.first_year), min(last_year, scheme.last_year) + 1)
    runs = (
        (days, list(run)) for days, run in groupby(years, lambda year: scheme.new_year(year) - nowruz(year))
    )
    return [Departure(run[0], run[-1], days) for days, run in runs if days]
