"""From what is known of a date to the days it can be: the perpetual tables, run backwards."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from calendars.core.errors import DateError, refusal
from calendars.parsing.words import damage, lexicon
from calendars.reckoning.periods import day_number
from calendars.reckoning.weekdays import shift_to
from calendars.systems.base import Calendar, Date


class Fit(NamedTuple):
    date: Date
    jdn: int
    shift: int  # days from the computed date to the weekday; never more than the lunar margin


def solve(
    calendar: Calendar,
    years: Iterable[int],
    month: int | None = None,
    days: Iterable[int] | None = None,
    weekday: int | None = None,
) -> list[Fit]:
    """Exact fits first, then those a day off, then two; each group in order of time."""
    fits: list[Fit] = []
    days = list(days or range(1, 33))
    for year in years:
        for number in calendar.months(year):
            if month in (None, number):
                fits += _in_month(calendar, year, number, days, weekday)
    return sorted(fits, key=lambda fit: (abs(fit.shift), fit.jdn))


def _in_month(
    calendar: Calendar, year: int, month: int, days: list[int], weekday: int | None
) -> Iterable[Fit]:
    last = max(calendar.last_day(year, month), 30 * calendar.lunar)
    for date in (Date(year, month, day) for day in days if 1 <= day <= last):
        try:
            jdn = day_number(calendar, date)
        except DateError:
            continue
        shift = 0 if weekday is None else shift_to(jdn, weekday)
        if abs(shift) <= calendar.margin(date):
            yield Fit(date, jdn + shift, shift)


def numbers_like(text: str) -> list[int]:
    """Every number that a damaged one can be: "47[.]", "4?1", "13xx"."""
    pattern = re.sub(r"[?؟_*.]", "x", damage.mend(lexicon.simplify(text).strip(), []).strip("[]"))
    if not re.fullmatch(r"[0-9x]{1,4}", pattern):
        raise refusal("not-a-pattern", text=text[:20])
    like = re.compile(pattern.replace("x", "."))
    low, high = (int(pattern.replace("x", digit)) for digit in "09")
    return [number for number in range(low, high + 1) if like.fullmatch(f"{number:0{len(pattern)}}")]
