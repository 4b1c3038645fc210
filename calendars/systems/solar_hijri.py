"""The calendars whose year begins at Nowruz: Solar Hijri in all its schemes, and the Jalali era."""

from bisect import bisect_right
from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate

from calendars.astronomy.sun import Ingress, ingress
from calendars.messages import Note, remark
from calendars.systems.base import Calendar, Date

EPOCH = 1948321  # Friday 19 March 622 Julian
IRAN_MERIDIAN, TEHRAN_MERIDIAN = 52.5, 51.42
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


def close_calls(year: int, shift: int = 0) -> tuple[Note, ...]:
    """A note if the astronomy cannot settle the first day of this year."""
    if year - shift in OFFICIAL_YEARS:
        return ()
    return _close_call("close-call", equinox(year - shift).minutes_after_noon, year=year)


def _close_call(code: str, minutes: float, **values: object) -> tuple[Note, ...]:
    if abs(minutes) >= CLOSE_CALL_MINUTES:
        return ()
    direction = remark("earlier" if minutes > 0 else "later")
    return (remark(code, minutes=int(abs(minutes)) + 1, direction=direction, **values),)


def year_at(jdn: int, new_year: Callable[[int], int]) -> tuple[int, int]:
    """The Solar Hijri year that holds a day, and the days of it that have passed."""
    year = (jdn - EPOCH + 10) * 10000 // 3652422 + 1  # never too low: no scheme strays by ten days
    start = new_year(year)
    if start > jdn:
        year -= 1
        start = new_year(year)
    return year, jdn - start


class Cycles:
    """New years by arithmetic: cycles of 29, 33 or 37 years, leap at their positions 5, 9, 13, …"""

    def __init__(self, cycles: tuple[int, ...], first_year: int, epoch: int = EPOCH) -> None:
        self.cycles, self.first_year = cycles, first_year
        lengths = (365 + (position > 1 and position % 4 == 1) for n in cycles for position in range(1, n + 1))
        self._starts = list(accumulate(lengths, initial=0))
        self._origin = epoch - self._days_before(1)

    def __call__(self, year: int) -> int:
        return self._origin + self._days_before(year)

    def _days_before(self, year: int) -> int:
        periods, position = divmod(year - self.first_year, len(self._starts) - 1)
        return periods * self._starts[-1] + self._starts[position]


class SolarHijri(Calendar):
    """Six months of 31 days, five of 30, and the rest of the year."""

    family = era = "solar-hijri"
    month_names = "iranian"

    def __init__(
        self,
        id: str,
        new_year: Callable[[int], int],
        years: range = range(FIRST_YEAR, LAST_YEAR + 1),
        shift: int = 0,
    ) -> None:
        """`years` are Solar Hijri years; `shift` is added to them to give this calendar's own."""
        super().__init__(id)
        self.new_year, self.shift = new_year, shift
        self.first_year, self.last_year = years[0] + shift, years[-1] + shift

    def _month_start(self, year: int, month: int) -> int:
        return self.new_year(year - self.shift) + 30 * (month - 1) + min(month - 1, 6)

    def _month_length(self, year: int, month: int) -> int:
        if month == self.month_numbers[-1]:
            return self._month_start(year + 1, 1) - self._month_start(year, month)
        return self._month_start(year, month + 1) - self._month_start(year, month)

    def _from_jdn(self, jdn: int) -> Date:
        year, days = year_at(jdn, self.new_year)
        months, days = divmod(days, 31) if days < 186 else divmod(days - 6, 30)
        return Date(year + self.shift, months + 1, days + 1)

    def notes(self, date: Date) -> tuple[Note, ...]:
        """A close call moves the whole year, and decides whether the year before has its last day."""
        if self.new_year is not nowruz:
            return ()
        at_end = self._month_start(date.year + 1, 1) - self._month_start(date.year, date.month) == date.day
        return close_calls(date.year, self.shift) + (close_calls(date.year + 1, self.shift) if at_end else ())


class Shahanshahi(SolarHijri):
    era = "shahanshahi"


class Jalali(SolarHijri):
    """The Maliki era: twelve months of 30 days, and five or six days more."""

    family = "other"
    era = "jalali-era"
    month_numbers = tuple(range(1, 14))

    def _month_start(self, year: int, month: int) -> int:
        return self.new_year(year - self.shift) + 30 * (month - 1)

    def _from_jdn(self, jdn: int) -> Date:
        year, days = year_at(jdn, self.new_year)
        return Date(year + self.shift, days // 30 + 1, days % 30 + 1)


@lru_cache(maxsize=8192)
def _sign_ingress(year: int, month: int) -> Ingress:
    return ingress(year + 621, month - 1, TEHRAN_MERIDIAN)


class Zodiac(SolarHijri):
    """Months that are the Sun's signs, each begun by the noon rule at Tehran. The year begins at Nowruz."""

    month_names = "zodiac"

    def _month_start(self, year: int, month: int) -> int:
        year -= self.shift
        return self.new_year(year) if month == 1 else _sign_ingress(year, month).first_day

    def _from_jdn(self, jdn: int) -> Date:
        year, days = year_at(jdn, self.new_year)
        year, month = year + self.shift, min(days // 30 + 1, 12)
        while self._month_start(year, month) > jdn:
            month -= 1
        return Date(year, month, jdn - self._month_start(year, month) + 1)

    def notes(self, date: Date) -> tuple[Note, ...]:
        if date.month == 1:
            return close_calls(date.year, self.shift)
        minutes = _sign_ingress(date.year - self.shift, date.month).minutes_after_noon
        return _close_call("close-ingress", minutes, month=self.month_label(date.year, date.month))


class JalaliZodiac(Zodiac):
    family = "other"
    era = "jalali-era"


class JalaliFixedZodiac(SolarHijri):
    """The signs at the lengths that Table 13 of Abdollahy's book gives them. Hut takes the leap day."""

    family = "other"
    era = "jalali-era"
    month_names = "zodiac"
    _DAYS_BEFORE = (0, 31, 62, 93, 125, 156, 187, 217, 247, 276, 305, 335)

    def _month_start(self, year: int, month: int) -> int:
        return self.new_year(year - self.shift) + self._DAYS_BEFORE[month - 1]

    def _from_jdn(self, jdn: int) -> Date:
        year, days = year_at(jdn, self.new_year)
        month = bisect_right(self._DAYS_BEFORE, days)
        return Date(year + self.shift, month, days - self._DAYS_BEFORE[month - 1] + 1)


class Ilahi(Zodiac):
    """Akbar's era: the Sun's signs as months, under the Persian months' names."""

    family = "other"
    era = "ilahi"
    month_names = "iranian"

    def notes(self, date: Date) -> tuple[Note, ...]:
        return (remark("ilahi-computed"),)


_128 = (29, 33, 33, 33)
_161 = (*_128, 33)
# Table 1 of Sayyad's paper, for -940 to 2979: how many cycles of 33 years come before each other cycle.
_SAYYAD_RUNS = (
    *((6, 29), (7, 29), (3, 29), (0, 37), (1, 29), (4, 29), (7, 29), (6, 29), (7, 29), (12, 29), (1, 37)),
    *(
        (0, 29),
        (8, 29),
        (0, 37),
        (2, 29),
        (12, 29),
        (0, 37),
        (2, 29),
        (1, 37),
        (1, 29),
        (2, 37),
        (0, 29),
        (15, 33),
    ),
)
SAYYAD_CYCLES = tuple(cycle for run, other in _SAYYAD_RUNS for cycle in (33,) * run + (other,))

SOLAR_HIJRI = SolarHijri("solar-hijri", nowruz)
SAYYAD = SolarHijri("solar-hijri-sayyad", Cycles(SAYYAD_CYCLES, -940), range(-940, 2981))
SCHEMES = (
    SolarHijri("solar-hijri-33", Cycles((33,), 1206, EPOCH - 1)),
    SolarHijri("solar-hijri-behruz", Cycles(21 * _128 + (29, 33, 33, 37), 475)),
    SAYYAD,
    SolarHijri("solar-hijri-akrami", Cycles(_128 + 4 * (4 * _128 + _161), 475)),
    SolarHijri("solar-hijri-malek", Cycles(_128, -70)),
    SolarHijri("solar-hijri-abdollahy", Cycles(_128, -37)),
    SolarHijri("solar-hijri-kaveh", Cycles((33, 33, 33, 33, 29), -144)),
)
CALENDARS = (
    SOLAR_HIJRI,
    Zodiac("solar-hijri-borji", nowruz),
    Shahanshahi("shahanshahi", nowruz, range(-1179, LAST_YEAR + 1), 1180),
    *SCHEMES,
    Jalali("jalali-era", nowruz, range(458, LAST_YEAR + 1), -457),
    JalaliZodiac("jalali-era-zodiac", nowruz, range(458, LAST_YEAR + 1), -457),
    JalaliFixedZodiac("jalali-era-zodiac-fixed", nowruz, range(458, LAST_YEAR + 1), -457),
    Ilahi("ilahi", nowruz, range(935, LAST_YEAR + 1), shift=-934),
)
