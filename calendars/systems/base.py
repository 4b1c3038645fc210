"""What every calendar can do, and the checks they all share."""

from abc import ABC, abstractmethod
from functools import cached_property
from numbers import Integral

from calendars.core.date import Date
from calendars.core.errors import DateError, refusal
from calendars.messages import Note
from calendars.names import Label, names_in

TWELVE_MONTHS = tuple(range(1, 13))
LONGEST_MONTH = 32  # the Sun stays that long in Gemini or Cancer


class Calendar(ABC):
    """A two-way mapping between dates and Julian Day Numbers.

    A subclass gives `_month_start`, `_month_length` and `_from_jdn`, which may trust their arguments.
    """

    family: str  # groups the menus
    era: str  # which era mark it is written with
    month_names: str  # which set of month names
    month_numbers: tuple[int, ...] = TWELVE_MONTHS  # all that a year can have, in order
    first_year: int
    last_year: int
    lunar = False  # months began with a sighting, so a computed day may be off
    predicted = False  # each month takes milliseconds of astronomy, so callers limit how many they ask for

    def __init__(self, id: str) -> None:
        self.id = id

    def __repr__(self) -> str:
        return f"<Calendar {self.id}>"

    @abstractmethod
    def _month_start(self, year: int, month: int) -> int: ...

    @abstractmethod
    def _month_length(self, year: int, month: int) -> int: ...

    @abstractmethod
    def _from_jdn(self, jdn: int) -> Date: ...

    def months(self, year: int) -> tuple[int, ...]:
        """The year's month numbers, in the order in which they pass."""
        return self.month_numbers

    def margin(self, date: Date) -> int:
        """By how many days the date as it was really kept may differ from the computed one."""
        return 0

    def notes(self, date: Date) -> tuple[Note, ...]:
        """What a reader should know before relying on the conversion of this date."""
        return ()

    def to_jdn(self, year: int, month: int, day: int) -> int:
        self._check(year, month, day)
        length = self._month_length(year, month)
        if not 1 <= day <= length:
            raise self._no_such_day(year, month, length)
        return self._month_start(year, month) + day - 1

    def from_jdn(self, jdn: int) -> Date:
        if type(jdn) is not int:
            (jdn,) = _whole_numbers(jdn)
        if not self.first_jdn <= jdn <= self.last_jdn:
            raise refusal(
                "day-out-of-range", jdn=jdn, calendar=self.label, first=self.first_year, last=self.last_year
            )
        return self._from_jdn(jdn)

    def month_span(self, year: int, month: int) -> tuple[int, int]:
        """The month's first and last day numbers."""
        self._check(year, month)
        start = self._month_start(year, month)
        return start, start + self._month_length(year, month) - 1

    def year_span(self, year: int) -> tuple[int, int]:
        """The year's first and last day numbers."""
        self._check_year(year)
        months = self.months(year)
        return self.month_span(year, months[0])[0], self.month_span(year, months[-1])[1]

    def last_day(self, year: int, month: int) -> int:
        """The number of the month's last day: its length, unless a reform skipped days."""
        self._check(year, month)
        return self._month_length(year, month)

    @cached_property
    def first_jdn(self) -> int:
        return self.year_span(self.first_year)[0]

    @cached_property
    def last_jdn(self) -> int:
        return self.year_span(self.last_year)[1]

    def name(self, language: str = "en") -> str:
        return names_in(language).calendars[self.id]

    @property
    def label(self) -> Label:
        return Label(self.name)

    def month_name(self, year: int, month: int, language: str = "en") -> str:
        return names_in(language).months[self.month_names][month]

    def easter_side(self, date: Date) -> str:
        """Either "before" or "after", for a day that its year holds twice."""
        return ""

    def month_label(self, year: int, month: int) -> Label:
        return Label(lambda language: self.month_name(year, month, language))

    def _check_year(self, year: int) -> None:
        if type(year) is not int:
            _whole_numbers(year)
        if not self.first_year <= year <= self.last_year:
            raise refusal(
                "year-out-of-range",
                year=year,
                calendar=self.label,
                first=self.first_year,
                last=self.last_year,
            )

    def _check(self, year: int, month: int, day: int = 1) -> None:
        if not (type(year) is type(month) is type(day) is int and self.first_year <= year <= self.last_year):
            _whole_numbers(year, month, day)
            self._check_year(year)
        if month not in self.months(year):
            raise refusal("no-such-month", year=year, month=month, calendar=self.label)

    def _no_such_day(self, year: int, month: int, length: int) -> DateError:
        return refusal("no-such-day", month=self.month_label(year, month), year=year, length=length)


def _whole_numbers(*values: object) -> list[int]:
    """Let NumPy's integers through, as a notebook supplies them, and nothing else."""
    whole = [int(value) for value in values if isinstance(value, Integral)]
    if len(whole) < len(values):
        raise refusal("not-whole-numbers")
    return whole
