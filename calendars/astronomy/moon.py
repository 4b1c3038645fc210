"""New moons, and the crescent as it stands at sunset."""

import math
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache

import ephem

from calendars.astronomy.sun import EPHEM_EPOCH
from calendars.core import effort
from calendars.core.errors import refusal

MEAN_LUNATION_DAYS = 29.530588853
_MEAN_NEW_MOON_0 = 2423406.87  # Brown numbered the lunations so that the next, on 17 January 1923, is 1
_MOST_OFF_MEAN = 0.25  # lunations by which a true new moon leaves the mean one, in any year that we reach
_CLOSE_ENOUGH_DAYS = 1e-6
_KM_PER_AU = 149_597_870.7
_SETTING_DEPRESSION = "-0:34"  # refraction at the horizon, as the almanacs take it


class Visibility(StrEnum):
    """The zones of Odeh's criterion (Experimental Astronomy 18, 2004)."""

    NAKED_EYE = "naked-eye"
    PERHAPS = "perhaps"  # with optical aid, and perhaps without
    OPTICAL_AID = "optical-aid"
    NONE = "none"


_ZONES = ((5.65, Visibility.NAKED_EYE), (2.0, Visibility.PERHAPS), (-0.96, Visibility.OPTICAL_AID))


@dataclass(frozen=True)
class Evening:
    """The Moon at sunset, seen from the ground and without refraction. Angles are in degrees."""

    jdn: int
    sunset: float
    elongation: float
    altitude: float
    azimuth_difference: float  # the Sun's less the Moon's
    age_hours: float  # negative before the conjunction
    distance_km: float
    lag_minutes: float  # negative if the Moon sets first
    width_arcminutes: float
    illuminated_fraction: float
    odeh: float | None  # V; None where there is no crescent to judge

    @property
    def visibility(self) -> Visibility:
        odeh = -math.inf if self.odeh is None else self.odeh
        return next((zone for least, zone in _ZONES if odeh >= least), Visibility.NONE)


@lru_cache(maxsize=30_000)
def new_moon(number: int) -> float:
    """The conjunction that begins a lunation, by Brown's number.

    `ephem.next_new_moon` moves one Sun and one Moon that all threads share, so the search is made here.
    """
    effort.check()
    sun, moon = ephem.Sun(), ephem.Moon()

    def longitude(body: ephem.Body, date: float) -> float:
        body.compute(date)
        return ephem.Ecliptic(ephem.Equatorial(body.g_ra, body.g_dec, epoch=date)).lon

    def lead_of_moon(date: float) -> float:
        return math.remainder(longitude(moon, date) - longitude(sun, date), math.tau)

    mean = _MEAN_NEW_MOON_0 + number * MEAN_LUNATION_DAYS - EPHEM_EPOCH
    return ephem.newton(lead_of_moon, mean, mean + ephem.hour, _CLOSE_ENOUGH_DAYS) + EPHEM_EPOCH


def next_lunation(moment: float) -> int:
    """The number of the first lunation that begins after a moment."""
    number = math.ceil((moment - _MEAN_NEW_MOON_0) / MEAN_LUNATION_DAYS - _MOST_OFF_MEAN)
    return number if new_moon(number) > moment else number + 1


def new_moon_near(moment: float) -> float:
    """The conjunction within half a lunation of a moment."""
    return new_moon(next_lunation(moment - MEAN_LUNATION_DAYS / 2))


def evening(jdn: int, latitude: float, longitude: float, conjunction: float) -> Evening:
    effort.check()
    observer = ephem.Observer()
    observer.lat, observer.lon = math.radians(latitude), math.radians(longitude)
    observer.pressure, observer.horizon = 0, _SETTING_DEPRESSION
    sun, moon = ephem.Sun(), ephem.Moon()
    try:
        sunset = observer.next_setting(sun, start=jdn - longitude / 360 - EPHEM_EPOCH)
    except ephem.CircumpolarError as error:
        raise refusal("no-sunset") from error
    try:
        lag_days = observer.next_setting(moon, start=sunset - 0.5) - sunset
    except ephem.CircumpolarError as error:
        raise refusal("no-moonset") from error

    def look(date: float) -> tuple[float, float]:
        """Elongation in degrees and the crescent's width in arcminutes."""
        observer.date = date
        sun.compute(observer)
        moon.compute(observer)
        elongation = ephem.separation((sun.az, sun.alt), (moon.az, moon.alt))
        return math.degrees(elongation), math.degrees(moon.radius) * 60 * (1 - math.cos(elongation))

    age_days = sunset + EPHEM_EPOCH - conjunction
    odeh = None
    if age_days > 0 and lag_days > 0:
        _, width = look(sunset + lag_days * 4 / 9)  # the best time to look
        odeh = math.degrees(moon.alt - sun.alt) - (
            7.1651 - 6.3226 * width + 0.7319 * width**2 - 0.1018 * width**3
        )
    elongation, width = look(sunset)
    return Evening(
        jdn=jdn,
        sunset=sunset + EPHEM_EPOCH,
        elongation=elongation,
        altitude=math.degrees(moon.alt),
        azimuth_difference=(math.degrees(sun.az - moon.az) + 180) % 360 - 180,
        age_hours=age_days * 24,
        distance_km=moon.earth_distance * _KM_PER_AU,
        lag_minutes=lag_days * 1440,
        width_arcminutes=width,
        illuminated_fraction=(1 - math.cos(math.radians(elongation))) / 2,
        odeh=odeh,
    )


def local_day(moment: float, longitude: float) -> int:
    """The day number of the local day in which a moment falls."""
    return math.floor(moment + longitude / 360 + 0.5)
