"""A day or month of no known year. The parser refuses it, but it can still be searched for and solved."""

from typing import NamedTuple

from calendars.core.errors import DateError
from calendars.messages import Note
from calendars.systems.base import Calendar


class DayOfYear(NamedTuple):
    calendar: str
    month: int
    day: int | None
    weekday: int | None


class YearlessError(DateError):
    """The refusal of a date that lacks only its year."""

    def __init__(self, message: Note, day_of_year: DayOfYear) -> None:
        super().__init__(message)
        self.day_of_year = day_of_year


def kin_of(calendar: Calendar) -> str:
    """One name for the calendars whose days of the year are written alike."""
    return calendar.era if calendar.family == "other" else calendar.family
