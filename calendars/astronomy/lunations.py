"""The true lengths of lunar months, from one new moon to the next."""

from typing import NamedTuple

from calendars.astronomy.moon import MEAN_LUNATION_DAYS, new_moon, next_lunation


class Lunation(NamedTuple):
    start: float
    days: float

    @property
    def number(self) -> int:
        """In Brown's count, which the almanacs and Sayyad use."""
        return next_lunation(self.start - MEAN_LUNATION_DAYS / 2)


def lunations(first_jdn: int, last_jdn: int) -> list[Lunation]:
    """Those that begin on these days, in Universal Time."""
    numbers = range(next_lunation(first_jdn - 0.5), next_lunation(last_jdn + 0.5))
    return [Lunation(new_moon(number), new_moon(number + 1) - new_moon(number)) for number in numbers]
