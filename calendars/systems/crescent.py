"""Hijri months that begin after the first predicted sighting of the crescent at one place."""

from collections.abc import Iterator
from functools import lru_cache

from calendars.astronomy import moon
from calendars.astronomy.moon import Evening
from calendars.core.errors import refusal
from calendars.messages import Note, assumption
from calendars.names import names_in
from calendars.systems.base import Date
from calendars.systems.hijri import MonthByMonth, tabular_start

CITIES = {
    "tehran": (35.69, 51.42),
    "isfahan": (32.65, 51.67),
    "mecca": (21.42, 39.83),
    "medina": (24.47, 39.61),
    "cairo": (30.04, 31.24),
    "istanbul": (41.01, 28.98),
    "baghdad": (33.34, 44.40),
    "damascus": (33.51, 36.29),
    "jerusalem": (31.78, 35.23),
    "tabriz": (38.08, 46.29),
    "shiraz": (29.61, 52.53),
    "mashhad": (36.30, 59.61),
    "herat": (34.35, 62.20),
    "kabul": (34.53, 69.17),
    "samarkand": (39.65, 66.96),
    "delhi": (28.66, 77.23),
    "fez": (34.04, -5.00),
    "cordoba": (37.88, -4.78),
}
SEEN_FROM = 2.0  # Odeh's V from which a crescent may be seen with the naked eye
MAX_LATITUDE = 60  # beyond it there are months in which the young Moon does not set, or does not rise
_EVENINGS = 4


def evenings(index: int, latitude: float, longitude: float) -> Iterator[Evening]:
    """The evenings on which a month's crescent is looked for, from the day of the conjunction."""
    conjunction = moon.new_moon_near(tabular_start(index) - 1.5)
    first = moon.local_day(conjunction, longitude)
    return (moon.evening(jdn, latitude, longitude, conjunction) for jdn in range(first, first + _EVENINGS))


@lru_cache(maxsize=30_000)
def _day_after_sighting(index: int, latitude: float, longitude: float) -> int:
    for evening in evenings(index, latitude, longitude):
        if evening.odeh is not None and evening.odeh >= SEEN_FROM:
            break
    return evening.jdn + 1


class Crescent(MonthByMonth):
    first_year, last_year = 1, 2000
    predicted = True

    def __init__(self, place: str = "") -> None:
        """`place` is a city, "lat,lon", or empty for wherever the date was written."""
        self.latitude, self.longitude = coordinates(place or "mecca")
        self.place = place if not place or place in CITIES else f"{self.latitude:g},{self.longitude:g}"
        super().__init__(f"hijri-crescent@{self.place}" if place else "hijri-crescent")
        if abs(self.latitude) > MAX_LATITUDE:
            raise refusal("too-far-north", limit=MAX_LATITUDE)

    def _start(self, index: int) -> int:
        """A month whose end is not seen ends all the same after thirty days."""
        return min(
            _day_after_sighting(index - back, self.latitude, self.longitude) + 30 * back for back in range(3)
        )

    def name(self, language: str = "en") -> str:
        names = names_in(language)
        place = names.cities.get(self.place, self.place) or names.calendars["own-place"]
        return names.variant.format(names.calendars["hijri-crescent"], place)

    def notes(self, date: Date) -> tuple[Note, ...]:
        return () if self.place else (assumption("no-horizon"),)


def coordinates(place: str) -> tuple[float, float]:
    if place in CITIES:
        return CITIES[place]
    try:
        latitude, longitude = (round(float(part), 2) + 0.0 for part in place.split(","))
    except ValueError as error:
        raise refusal("unknown-place", place=place, cities=", ".join(CITIES)) from error
    if not (abs(latitude) <= 90 and abs(longitude) <= 180):
        raise refusal("unknown-place", place=place, cities=", ".join(CITIES))
    return latitude, longitude


CALENDARS = (Crescent(), *map(Crescent, list(CITIES)[:6]))
