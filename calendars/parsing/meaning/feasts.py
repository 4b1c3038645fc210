"""A feast, its eve, or one of its days."""

from calendars.core.errors import refusal
from calendars.core.reading import Precision, Reading
from calendars.messages import conflict, remark
from calendars.parsing.grammar.clause import Clause
from calendars.reckoning import periods
from calendars.systems import easter
from calendars.systems.base import Calendar, Date

# For how many days a one-day feast's holidays are counted: Nowruz to the thirteenth, Christmas for twelve.
_HOLIDAYS = {"iranian": 13, "western": 12, "hijri": 4}


def in_year(clause: Clause, calendar: Calendar, year: int, month: int) -> Reading:
    feast, day = clause.feast, clause.feast_day
    assert feast
    if feast.month:
        start = periods.day_number(calendar, Date(year, month, feast.day))
    else:
        start = easter.in_year(calendar, year) + feast.day
    if day is not None and day >= max(feast.days, _HOLIDAYS.get(feast.names, 0)):
        raise refusal("no-such-part")
    first, last = (start, start + feast.days - 1) if day is None else (start + day, start + day)
    precision = Precision.DAY if first == last else Precision.RANGE
    reading = periods.between(calendar, calendar.from_jdn(first), calendar.from_jdn(last), precision)
    if not feast.month and easter.is_doubtful(calendar, year):
        return periods.noted(reading, remark("local-easter"))
    return periods.noted(reading, conflict("which-eve")) if day == -1 and calendar.lunar else reading
