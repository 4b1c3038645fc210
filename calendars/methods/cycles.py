"""The leap cycles that the sky makes, and where the arithmetic schemes leave them."""

from collections.abc import Iterable, Sequence
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from calendars.systems.solar_hijri import (
    FIRST_YEAR,
    LAST_YEAR,
    SAYYAD,
    SAYYAD_CYCLES,
    SolarHijri,
    equinox,
    nowruz,
)

SURVEYED_YEARS = range(SAYYAD.first_year, SAYYAD.first_year + sum(SAYYAD_CYCLES))
_SHORTEST_CYCLE, _LONGEST_CYCLE = 29, 37


class Cycle(NamedTuple):
    first_year: int
    years: int


class SubSpan(NamedTuple):
    """Sayyad's unit above the cycle: all those up to the next of 29 years."""

    first_year: int
    cycles: tuple[int, ...]

    @property
    def last_year(self) -> int:
        return self.first_year + sum(self.cycles) - 1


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


def sayyads_cycles() -> list[Cycle]:
    """As his Table 1 has them."""
    return list(map(Cycle, accumulate(SAYYAD_CYCLES, initial=SAYYAD.first_year), SAYYAD_CYCLES))


def sub_spans(found: Iterable[Cycle]) -> list[SubSpan]:
    spans: list[SubSpan] = []
    for cycle in found:
        if spans and spans[-1].cycles[-1] != _SHORTEST_CYCLE:
            spans[-1] = SubSpan(spans[-1].first_year, (*spans[-1].cycles, cycle.years))
        else:
            spans.append(SubSpan(cycle.first_year, (cycle.years,)))
    return spans


def types_of(spans: Iterable[SubSpan]) -> dict[tuple[int, ...], int]:
    """His numbering of the orders of cycles: by their length, then by how soon the longest cycle comes."""
    orders = sorted({one.cycles for one in spans}, key=lambda order: (sum(order), order.index(max(order))))
    return {order: number for number, order in enumerate(orders, 1)}


def runs(lengths: Sequence[int]) -> list[tuple[int, int]]:
    """Each length, with how many times in a row it comes."""
    return [(length, len(list(run))) for length, run in groupby(lengths)]


def true_year_days(year: int) -> float:
    """From the equinox that begins a Solar Hijri year to the next."""
    return equinox(year + 1).moment - equinox(year).moment
