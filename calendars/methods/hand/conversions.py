"""Converting by hand with mean years, as Abdollahy's book does it, and finding a lost year from the tables.

The book counts a day from 1, takes whole years at their mean length, and cuts its decimals off unrounded.
"""

import math
from decimal import ROUND_DOWN, Decimal
from typing import NamedTuple

from calendars import registry
from calendars.formatting import format_day
from calendars.methods.hand.working import Step, Working, step
from calendars.methods.solver import solve
from calendars.names import Label, names_in, weekday_label
from calendars.reckoning.weekdays import shift_to
from calendars.systems.base import Calendar

MEAN_YEAR_DAYS = {
    "hijri": 354.367,
    "julian": 365.25,
    "gregorian": 365.2425,
    "solar-hijri": 365.2422,
    "jalali-era": 365.2422,
    "jalali-era-zodiac": 365.2422,
    "jalali-era-zodiac-fixed": 365.2422,
    "yazdegerdi": 365,
    "farsi": 365,
    "seleucid": 365.25,
}
_FOUR_YEARS = 1461
_COUNTED_IN_FOUR_YEARS = ("julian", "seleucid")
_TABLE_13 = "jalali-era-zodiac-fixed"
_ZODIAC = ("jalali-era-zodiac", _TABLE_13)
# The book counts these from the Thursday epoch, but its Hijri days from Friday's, and so ends a day short.
_PRINTED_INTERVALS = {"seleucid": 340700, "yazdegerdi": 3624, "farsi": 10924}
# This one is a day over too, but there it makes up for the mean years, which run long.
_PRINTED_ZODIAC_INTERVAL = 166797
_HALF = Decimal("0.5")


class _Count(NamedTuple):
    """A date as the book reckons with it."""

    years: int  # that are complete
    days: int  # of the year in hand, from 1


def by_interval(jdn: int, source: Calendar, target: Calendar) -> Working:
    given, day_step = _counted(source, jdn)
    elapsed = _cut(given.years * _mean(source), 2)
    interval, remarks = _interval(source, target, jdn)
    total = elapsed + given.days + interval
    divide = _in_four_years if target.id in _COUNTED_IN_FOUR_YEARS else _in_mean_years
    found, division = divide(total, target)
    steps = [
        step("elapsed", f"{given.years} × {_mean(source)} = {elapsed}"),
        day_step,
        step("interval", f"{elapsed} + {given.days} {_signed(interval)} = {total}"),
        *remarks,
        *division,
    ]
    return _finished("interval", jdn, source, target, steps, found)


def by_coefficients(jdn: int, source: Calendar, target: Calendar) -> Working:
    given, day_step = _counted(source, jdn)
    mean = _mean(target)
    ratio = _cut(_mean(source) / mean, 6)
    product = _cut(given.years * ratio, 4)
    interval, remarks = _interval(source, target, jdn)
    constant = _cut(interval / mean, 4)
    total = product + constant
    years = math.floor(total)
    days = _rounded((total - years) * mean)
    steps = [
        step("ratio", f"{_mean(source)} / {mean} = {ratio}"),
        step("times-ratio", f"{given.years} × {ratio} = {product}"),
        step("constant", f"{abs(interval)} / {mean} = {abs(constant)}"),
        *remarks,
        step("with-constant", f"{product} {_signed(constant)} = {total}"),
        step("fraction", f"{total - years} × {mean} ≈ {days}"),
        day_step,
        step("add-days", f"{days} + {given.days} = {days + given.days}"),
    ]
    return _finished("coefficients", jdn, source, target, steps, _Count(years, days + given.days))


def by_tables(jdn: int, calendar: Calendar) -> Working:
    """Pretend that the year is lost: of ten years around it, which have this day on this weekday?"""
    date = calendar.from_jdn(jdn)
    years = range(max(date.year - 3, calendar.first_year), min(date.year + 6, calendar.last_year) + 1)
    each = solve(calendar, years, date.month, [date.day])
    steps = [step("table-year", one.date.year, weekday=weekday_label(one.jdn % 7)) for one in each]
    fitting = [one.date.year for one in each if one.jdn % 7 == jdn % 7]

    def question(language: str) -> str:
        names = names_in(language)
        day = f"{names.number(date.day)} {calendar.month_name(date.year, date.month, language)}"
        span = names.span.format(names.number(years[0]), names.number(years[-1]))
        return f"{names.weekdays[jdn % 7]} {day} ({span})"

    def listed(numbers: list[int]) -> Label:
        return Label(lambda language: " / ".join(map(names_in(language).number, numbers)))

    answer = min(fitting, key=lambda year: abs(year - date.year))
    return Working(
        "tables", Label(question), tuple(steps), answer, date.year, listed(fitting), listed([date.year])
    )


def _counted(calendar: Calendar, jdn: int) -> tuple[_Count, Step]:
    year, month, day = calendar.from_jdn(jdn)
    before = _days_before_months(calendar, year)[month]
    return _Count(year - 1, before + day), step("day-by-table", f"{before} + {day} = {before + day}")


def _days_before_months(calendar: Calendar, year: int) -> dict[int, int]:
    """The book's tables of months. For the signs it has one table for all years."""
    table = registry.get(_TABLE_13) if calendar.id in _ZODIAC else calendar
    first = table.year_span(year)[0]
    return {month: table.month_span(year, month)[0] - first for month in table.months(year)}


def _interval(source: Calendar, target: Calendar, jdn: int) -> tuple[int, list[Step]]:
    """The days from the target's epoch to the source's, and a word on them where the book's are not those."""
    days = source.year_span(1)[0] - target.year_span(1)[0]
    other = {source.id: target, target.id: source}.get("hijri")
    if other and other.id in _PRINTED_INTERVALS:
        return days, [step("printed-interval", "", printed=_PRINTED_INTERVALS[other.id], true=abs(days))]
    if other and other.id in _ZODIAC and jdn > other.year_span(1)[1]:  # else the era would lose its first day
        printed = _PRINTED_ZODIAC_INTERVAL if days > 0 else -_PRINTED_ZODIAC_INTERVAL
        return printed, [step("books-interval", "", true=abs(days))]
    return days, []


def _in_mean_years(total: Decimal, target: Calendar) -> tuple[_Count, list[Step]]:
    mean = _mean(target)
    years = math.floor((total - _HALF) / mean)  # so that a day is left, even on a year's last
    days = _rounded(total - years * mean)
    return _Count(years, days), [step("other-years", f"{total} ≈ {years} × {mean} + {days}")]


def _in_four_years(total: Decimal, _target: Calendar) -> tuple[_Count, list[Step]]:
    fours, days_gone = divmod(_rounded(total) - 1, _FOUR_YEARS)
    steps = [
        step("four-years", f"{total} ≈ {fours} × {_FOUR_YEARS} + {days_gone + 1}"),
        step("times-four", f"{fours} × 4 = {4 * fours}"),
    ]
    return _Count(4 * fours, days_gone + 1), steps


def _finished(
    id: str, jdn: int, source: Calendar, target: Calendar, steps: list[Step], found: _Count
) -> Working:
    """From years and days to a date. Mean years can miss by a day or two, so the weekday is checked."""
    year, days, whole_years = found.years + 1, found.days, []
    while days > (length := _year_length(target, year)):
        whole_years.append(length)
        year, days = year + 1, days - length
    if whole_years:
        steps.append(step("whole-years", f"{' − '.join(map(str, [found.days, *whole_years]))} = {days}"))
    before, month = max((n, month) for month, n in _days_before_months(target, year).items() if n < days)
    estimate = target.month_span(year, month)[0] + days - before - 1
    shift = shift_to(estimate, jdn % 7)
    terms = [found.years, len(whole_years), 1] if whole_years else [found.years, 1]
    steps += [
        step("month-by-table", f"{days} − {before} = {days - before}", month=target.month_label(year, month)),
        step("year-in-hand", f"{' + '.join(map(str, terms))} = {year}"),
        step(
            "weekday-corrects" if shift else "weekday-agrees",
            _signed(shift) if shift else "",
            found=weekday_label(estimate % 7),
            known=weekday_label(jdn % 7),
        ),
    ]
    return Working(
        id, _day(source, jdn), tuple(steps), estimate, jdn, _day(target, estimate), _day(target, jdn), True
    )


def _day(calendar: Calendar, jdn: int) -> Label:
    calendar.from_jdn(jdn)  # refused now, and not when it is put into words
    return Label(lambda language: format_day(calendar.id, jdn, language))


def _year_length(calendar: Calendar, year: int) -> int:
    if year < calendar.first_year:  # reckoned through on the way to the era's first year
        return math.floor(_mean(calendar))
    first, last = calendar.year_span(year)
    return last - first + 1


def _mean(calendar: Calendar) -> Decimal:
    return Decimal(str(MEAN_YEAR_DAYS[calendar.id]))


def _cut(number: Decimal, places: int) -> Decimal:
    return number.quantize(Decimal(10) ** -places, ROUND_DOWN)


def _rounded(number: Decimal) -> int:
    return math.floor(number + _HALF)


def _signed(number: Decimal | int) -> str:
    return f"{'−' if number < 0 else '+'} {abs(number)}"
