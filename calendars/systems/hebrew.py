"""The fixed Hebrew calendar. Months count from Nisan, but the year begins with month 7, Tishri."""

from functools import lru_cache
from itertools import accumulate

from calendars.names import names_in
from calendars.systems.base import Calendar, Date

_EPOCH = 347998  # Monday 7 October 3761 BC Julian
_PARTS_PER_HOUR = 1080
_PARTS_PER_DAY = 24 * _PARTS_PER_HOUR
_LUNATION_PARTS = 29 * _PARTS_PER_DAY + 12 * _PARTS_PER_HOUR + 793
_FIRST_MOLAD_PARTS = 5 * _PARTS_PER_HOUR + 204
_COMMON_MONTHS = (7, 8, 9, 10, 11, 12, 1, 2, 3, 4, 5, 6)
_LEAP_MONTHS = (7, 8, 9, 10, 11, 12, 13, 1, 2, 3, 4, 5, 6)
_MONDAY, _TUESDAY, _WEDNESDAY, _FRIDAY, _SUNDAY = 0, 1, 2, 4, 6


def _is_leap(year: int) -> bool:
    return (7 * year + 1) % 19 < 7


def _new_year(year: int) -> int:
    """The day of Tishri's mean conjunction, after the four postponements."""
    lunations = (235 * year - 234) // 19
    weekday_count, parts = divmod(_FIRST_MOLAD_PARTS + lunations * _LUNATION_PARTS, _PARTS_PER_DAY)
    jdn = _EPOCH + weekday_count
    if (
        parts >= 18 * _PARTS_PER_HOUR
        or (jdn % 7 == _TUESDAY and parts >= 9 * _PARTS_PER_HOUR + 204 and not _is_leap(year))
        or (jdn % 7 == _MONDAY and parts >= 15 * _PARTS_PER_HOUR + 589 and _is_leap(year - 1))
    ):
        jdn += 1
    return jdn + (jdn % 7 in (_SUNDAY, _WEDNESDAY, _FRIDAY))


@lru_cache(maxsize=2048)
def _months(year: int) -> dict[int, tuple[int, int]]:
    """Each month's first day and length, in the order of the year."""
    start = _new_year(year)
    year_length = _new_year(year + 1) - start
    lengths = {month: 29 + month % 2 for month in (_LEAP_MONTHS if _is_leap(year) else _COMMON_MONTHS)}
    lengths[8] += year_length % 10 == 5
    lengths[9] -= year_length % 10 == 3
    if _is_leap(year):
        lengths[12], lengths[13] = 30, 29
    starts = accumulate(lengths.values(), initial=start)
    return {month: (first, length) for (month, length), first in zip(lengths.items(), starts, strict=False)}


class Hebrew(Calendar):
    family = month_names = "hebrew"
    month_numbers = _LEAP_MONTHS

    def __init__(self, id: str, years_after_creation: int) -> None:
        super().__init__(id)
        self.era = id
        self._offset = years_after_creation
        self.first_year, self.last_year = 1 - self._offset, 9999 - self._offset

    def months(self, year: int) -> tuple[int, ...]:
        return _LEAP_MONTHS if _is_leap(year + self._offset) else _COMMON_MONTHS

    def month_name(self, year: int, month: int, language: str = "en") -> str:
        if month == 12 and _is_leap(year + self._offset):
            return names_in(language).months["hebrew-leap"][12]
        return super().month_name(year, month, language)

    def _month_start(self, year: int, month: int) -> int:
        return _months(year + self._offset)[month][0]

    def _month_length(self, year: int, month: int) -> int:
        return _months(year + self._offset)[month][1]

    def _from_jdn(self, jdn: int) -> Date:
        year = (jdn - _EPOCH + 30) * 19 * _PARTS_PER_DAY // (235 * _LUNATION_PARTS) + 1  # never too low
        months = _months(year)
        if months[7][0] > jdn:
            year -= 1
            months = _months(year)
        order = _LEAP_MONTHS if 13 in months else _COMMON_MONTHS
        position = min((jdn - months[7][0]) // 29, len(order) - 1)
        month = order[position - (months[order[position]][0] > jdn)]
        return Date(year - self._offset, month, jdn - months[month][0] + 1)


CALENDARS = (Hebrew("hebrew", 0), Hebrew("seleucid-hebrew", 3449))
