"""The Solar Hijri calendar: six months of 31 days, five of 30, and the rest of the year."""

from collections.abc import Callable
from functools import lru_cache

from calendars.astronomy.sun import Ingress, ingress
from calendars.messages import Note, remark
from calendars.systems.base import Calendar, Date

EPOCH = 1948321  # Friday 19 March 622 Julian
IRAN_MERIDIAN = 52.5
OFFICIAL_YEARS = range(1206, 1499)  # published by the Calendar Center of the University of Tehran
CLOSE_CALL_MINUTES = 20  # nearer to noon than this, the model of the Earth's slowing decides the day
FIRST_YEAR, LAST_YEAR = -1300, 3000


@lru_cache(maxsize=LAST_YEAR - FIRST_YEAR + 3)
def equinox(year: int) -> Ingress:
    """The March equinox that begins a Solar Hijri year, against true noon on Iran's meridian."""
    return ingress(year + 621, 0, IRAN_MERIDIAN)


@lru_cache(maxsize=LAST_YEAR - FIRST_YEAR + 3)
def nowruz(year: int) -> int:
    return equinox(year).first_day


def close_calls(*years: int) -> tuple[Note, ...]:
    """A note for each of these years whose first day the astronomy cannot settle."""
    notes = []
    for year in years:
        minutes = 0.0 if year in OFFICIAL_YEARS else equinox(year).minutes_after_noon
        if 0 < abs(minutes) < CLOSE_CALL_MINUTES:
            direction = remark("earlier" if minutes > 0 else "later")
            notes.append(remark("close-call", year=year, minutes=int(abs(minutes)) + 1, direction=direction))
    return tuple(notes)


def year_at(jdn: int, new_year: Callable[[int], int]) -> tuple[int, int]:
    """The Solar Hijri year that holds a day, and the days of it that have passed."""
    year = (jdn - EPOCH + 10) * 10000 // 3652422 + 1  # never too low: no scheme strays by ten days
    start = new_year(year)
    if start > jdn:
        year -= 1
        start = new_year(year)
    return year, jdn - start


class SolarHijri(Calendar):
    family = era = "solar-hijri"
    month_names = "iranian"
    first_year, last_year = FIRST_YEAR, LAST_YEAR

    def __init__(self, id: str, new_year: Callable[[int], int]) -> None:
        super().__init__(id)
        self.new_year = new_year

    def _month_start(self, year: int, month: int) -> int:
        return self.new_year(year) + 30 * (month - 1) + min(month - 1, 6)

    def _month_length(self, year: int, month: int) -> int:
        if month == 12:
            return self.new_year(year + 1) - self.new_year(year) - 336
        return 31 if month <= 6 else 30

    def _from_jdn(self, jdn: int) -> Date:
        year, days = year_at(jdn, self.new_year)
        months, days = divmod(days, 31) if days < 186 else divmod(days - 6, 30)
        return Date(year, months + 1, days + 1)

    def notes(self, date: Date) -> tuple[Note, ...]:
        return close_calls(date.year)


SOLAR_HIJRI = SolarHijri("solar-hijri", nowruz)
CALENDARS = (SOLAR_HIJRI,)
