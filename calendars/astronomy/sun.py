"""When the Sun enters a sign, and on which side of true noon."""

import math
from typing import NamedTuple

import ephem

from calendars.core import effort

EPHEM_EPOCH = 2415020.0  # `ephem` counts days from noon on 31 December 1899
TROPICAL_YEAR_DAYS = 365.2422
_EQUINOX_OF_2000 = 2451623.816


class Ingress(NamedTuple):
    """The Sun's entry into a sign, seen from one meridian."""

    moment: float
    noon: float  # true noon of the same local day
    jdn: int  # that day

    @property
    def minutes_after_noon(self) -> float:
        return (self.moment - self.noon) * 1440

    @property
    def first_day(self) -> int:
        """The day of the ingress if that comes before true noon, else the next."""
        return self.jdn + (self.moment >= self.noon)


def apparent_longitude(moment: float) -> float:
    """The Sun's ecliptic longitude in degrees, with nutation and aberration."""
    date = moment - EPHEM_EPOCH
    sun = ephem.Sun(date)
    return math.degrees(ephem.Ecliptic(ephem.Equatorial(sun.g_ra, sun.g_dec, epoch=date)).lon)


def sign_entry(gregorian_year: int, sign: int = 0) -> float:
    """The moment the Sun enters a sign, counted from 0 at that year's March equinox."""
    moment = _EQUINOX_OF_2000 + (gregorian_year - 2000 + sign / 12) * TROPICAL_YEAR_DAYS
    for _ in range(10):  # each step cuts the error at least twenty-five times
        degrees_to_go = (30 * sign - apparent_longitude(moment) + 180) % 360 - 180
        moment += degrees_to_go * TROPICAL_YEAR_DAYS / 360
        if abs(degrees_to_go) < 1e-5:
            break
    return moment


def true_noon(jdn: int, longitude: float) -> float:
    """The moment the Sun crosses the meridian at this longitude east."""
    observer = ephem.Observer()
    observer.lon = math.radians(longitude)
    return observer.next_transit(ephem.Sun(), start=jdn - longitude / 360 - 0.25 - EPHEM_EPOCH) + EPHEM_EPOCH


def ingress(gregorian_year: int, sign: int, longitude: float) -> Ingress:
    effort.check()
    moment = sign_entry(gregorian_year, sign)
    jdn = math.floor(moment + longitude / 360 + 0.5)
    return Ingress(moment, true_noon(jdn, longitude), jdn)
