"""The true lengths of lunar months, from one new moon to the next."""

from itertools import pairwise
from typing import NamedTuple

from calendars.astronomy.moon import MEAN_LUNATION_DAYS, new_moon_near


class Lunation(NamedTuple):
    start: float
    days: float


def lunations(first_jdn: int, last_jdn: int) -> list[Lunation]:
    """Those that begin on these days, in Universal Time."""
    moons = [new_moon_near(first_jdn - 0.5 + MEAN_LUNATION_DAYS / 2)]
    while moons[-1] < last_jdn + 0.5:
        moons.append(new_moon_near(moons[-1] + MEAN_LUNATION_DAYS))
    return [Lunation(start, end - start) for start, end in pairwise(moons)]
