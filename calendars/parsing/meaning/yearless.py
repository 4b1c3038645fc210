"""A date with no year is refused, but its day and month are worth keeping."""

from calendars.core.errors import DateError, refusal
from calendars.messages import Kind, Note
from calendars.parsing.grammar.clause import Clause
from calendars.parsing.meaning.inference import month_numbers, usual_calendars
from calendars.parsing.meaning.setting import Statement
from calendars.parsing.tokens import Month
from calendars.reckoning.yearless import DayOfYear, YearlessError
from calendars.systems.base import LONGEST_MONTH, Calendar


def no_year(statement: Statement, hint: Calendar | None) -> DateError:
    clause = statement[0]
    if not (clause.months or clause.feast):
        return refusal("no-year")
    note = Note.of(Kind.ERROR, "no-year-given")
    is_plain = len(statement) == 1 and not (clause.bound or clause.offset or clause.roman_mark)
    found = _day_of_year(clause, hint) if is_plain else None
    return YearlessError(note, found) if found else DateError(note)


def _day_of_year(clause: Clause, hint: Calendar | None) -> DayOfYear | None:
    """None if the month's name leaves the calendar or the month in doubt."""
    months, day = clause.months, 1 if clause.first_day else None
    if clause.feast and not months:
        if not clause.feast.month or clause.feast_day is not None:
            return None
        months, day = (Month(clause.feast.names, clause.feast.month),), clause.feast.day
    elif clause.day and clause.day.low == clause.day.high and not clause.remaining:
        day = clause.day.low
    is_hinted = hint and month_numbers(hint, months) and (not clause.era or hint.era in clause.era.eras)
    calendars = [hint] if hint and is_hinted else usual_calendars(clause)
    if len({calendar.family for calendar in calendars} - {"other"}) > 1 or not calendars:
        return None
    numbers = month_numbers(calendars[0], months)
    if (
        len(numbers) != 1
        or numbers[0] not in calendars[0].month_numbers
        or (clause.is_numeric and not is_hinted)
    ):
        return None
    if day is not None and not 1 <= day < LONGEST_MONTH:
        return None
    return DayOfYear(calendars[0].id, numbers[0], day, clause.weekday)
