"""Finding a weekday by hand. A Hijri date may be the 30th of any month."""

from calendars import registry
from calendars.formatting import format_date
from calendars.methods.hand.working import Working, step, weekday_working
from calendars.names import Label
from calendars.systems.base import Calendar, Date
from calendars.systems.hijri import HIJRI
from calendars.systems.western import JULIAN

_BIRUNI_YEAR_SECONDS = 354 * 86400 + 8 * 3600 + 48 * 60 + 33
_YEAR_NUMBERS = (0, 4, 1, 6, 3, 0, 5, 2)
HIJRI_MONTH_NUMBERS = (1, 3, 4, 6, 0, 2, 3, 5, 6, 1, 2, 4)


def _asked(calendar: Calendar, date: Date) -> tuple[Label, int]:
    jdn = calendar.month_span(date.year, date.month)[0] + date.day - 1
    return Label(lambda language: format_date(calendar, date, language)), jdn


def _months_and_days(date: Date) -> tuple[str, int]:
    """A full month moves the weekday on by 2, a hollow one by 1."""
    full, hollow = date.month // 2, (date.month - 1) // 2
    days = 2 * full + hollow + date.day - 1
    return f"2 × {full} + {hollow} + {date.day - 1}", days


def sayyad(date: Date) -> Working:
    year, month, day = date
    before, through = ((11 * y + 15) // 30 for y in (year - 1, year))
    number = (59 * month - 58) // 2 + day
    total = 354 * year + before + number - 349
    steps = [
        step("leap-days", f"k({year - 1}) = ⌊11 × {year - 1} / 30 + ½⌋ = {before}"),
        step("leap" if through > before else "common", f"k({year}) − k({year - 1}) = {through - before}"),
        step("day-of-year", f"⌊29.5 × {month} − 29⌋ + {day} = {number}"),
        step("sum", f"354 × {year} + {before} + {number} − 349 = {total}"),
    ]
    question, jdn = _asked(registry.get("hijri-15"), date)
    return weekday_working("sayyad", question, steps, total, jdn)


def biruni(date: Date) -> Working:
    years = date.year - 1
    days = (years * _BIRUNI_YEAR_SECONDS + 43200) // 86400
    written, within = _months_and_days(date)
    steps = [
        step("mean-years", f"{years} × {_BIRUNI_YEAR_SECONDS / 86400:.6f} ≈ {days}"),
        step("friday", f"{days} + 6 = {days + 6}"),
        step("months-and-days", f"{days + 6} + {written} = {days + 6 + within}"),
    ]
    question, jdn = _asked(HIJRI, date)
    return weekday_working("biruni", question, steps, days + 6 + within, jdn, approximate=True)


def ismaili(date: Date) -> Working:
    years = date.year - 1
    leap_days = (11 * years + 15) // 30
    total = 4 * years + leap_days + 4
    steps = [
        step("four-a-year", f"4 × {years} = {4 * years}"),
        step("fifth-and-sixth", f"{years} / 5 + {years} / 6 ≈ {leap_days}"),
        step("sum-and-four", f"{4 * years} + {leap_days} + 4 = {total}"),
    ]
    question, jdn = _asked(registry.get("hijri-15"), Date(date.year, 9, 1))
    return weekday_working("ismaili", question, steps, total, jdn)


def hijri_year_number(position: int) -> int:
    """Abdollahy's number for a year, by its remainder from 30."""
    return 6 if position in (16, 24) else _YEAR_NUMBERS[position % 8]


def abdollahy(date: Date) -> Working:
    cycles, position = divmod(date.year, 30)
    of_year = hijri_year_number(position)
    numbers = (5 * (cycles % 7), of_year, HIJRI_MONTH_NUMBERS[date.month - 1], date.day)
    steps = [
        step("cycles", f"{date.year} = 30 × {cycles} + {position}"),
        step("cycle-number", f"5 × ({cycles} mod 7) = {numbers[0]}"),
        step("year-number", f"{position} → {of_year}"),
        step("month-number", f"{date.month} → {numbers[2]}"),
        step("four-numbers", f"{' + '.join(map(str, numbers))} = {sum(numbers)}"),
    ]
    question, jdn = _asked(HIJRI, date)
    return weekday_working("abdollahy", question, steps, sum(numbers), jdn)


def zij(date: Date, thursday: bool = False) -> Working:
    rest = (date.year - 1) % 210
    cycles, years = divmod(rest, 30)
    leap = sum(year <= years for year in HIJRI.leap_years)
    new_year = 5 * cycles + 5 * leap + 4 * (years - leap) + 6 - thursday
    written, within = _months_and_days(date)
    steps = [
        step("cast-out-210", f"{date.year - 1} mod 210 = {rest} = 30 × {cycles} + {years}"),
        step("zij-sum", f"5 × {cycles} + 5 × {leap} + 4 × {years - leap} + {6 - thursday} = {new_year}"),
        step("months-and-days", f"{new_year} + {written} = {new_year + within}"),
    ]
    question, jdn = _asked(registry.get("hijri-thursday") if thursday else HIJRI, date)
    return weekday_working("zij-thursday" if thursday else "zij", question, steps, new_year + within, jdn)


def solar_cycle(date: Date) -> Working:
    position = (date.year + 4) % 28
    new_year = position + (position + 3) // 4
    question, jdn = _asked(JULIAN, date)
    days = jdn - JULIAN.to_jdn(date.year, 1, 1)
    steps = [
        step("solar-cycle", f"({date.year} + 4) mod 28 = {position}"),
        step("first-weekday", f"{position} + ⌈{position} / 4⌉ = {new_year}"),
        step("days-since", f"{new_year} + {days} = {new_year + days}"),
    ]
    return weekday_working("solar-cycle", question, steps, new_year + days, jdn)
