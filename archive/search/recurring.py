"""Dates that come round: every Ramadan, every 1 Farvardin."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import calendars
from archive.search.overlap import Bound, grade
from calendars import Calendar, Date, DateError, Precision, Reading
from calendars.names import names_in
from calendars.reckoning import periods
from calendars.reckoning.yearless import kin_of

# From this width class up, a range is over eleven years long, and so holds even the rarest leap day.
ALWAYS = 13
GRADES = ("certain", "possible", "margin", "")


@dataclass(frozen=True)
class Recurrence:
    calendar: Calendar
    month: int
    day: int | None = None

    def text(self, language: str) -> str:
        names = names_in(language)
        month = names.months[self.calendar.month_names][self.month]
        return f"{names.number(self.day)} {month}" if self.day else month

    def occurrences(self, first: int, last: int) -> Iterator[tuple[Bound, Bound]]:
        """Each time it comes round in the years that hold these days, and one year either side."""
        calendar = self.calendar
        if calendar.predicted:  # centuries of crescents would take too long to predict
            calendar = calendars.get("hijri")
        ends = [
            calendar.from_jdn(min(max(jdn, calendar.first_jdn), calendar.last_jdn)) for jdn in (first, last)
        ]
        for year in range(
            max(ends[0].year - 1, calendar.first_year), min(ends[1].year + 1, calendar.last_year) + 1
        ):
            if self.month in calendar.months(year):
                with suppress(DateError):  # a leap day, in a common year
                    reading = self._in(calendar, year)
                    start, end = Bound.start_of(reading), Bound.end_of(reading)
                    yield from [(start, end)] if start and end else []

    def _in(self, calendar: Calendar, year: int) -> Reading:
        if self.day is None:
            return periods.month(calendar, year, self.month)
        date = Date(year, self.month, self.day)
        return periods.between(calendar, date, date, Precision.DAY)

    def grade(self, reading: Reading) -> str:
        if (
            reading.earliest is None
            or reading.latest is None
            or reading.latest - reading.earliest >= 2**ALWAYS
        ):
            return "possible"
        grades = (grade(reading, *one) for one in self.occurrences(reading.earliest, reading.latest))
        return min(grades, key=GRADES.index, default="")

    def grade_yearless(self, calendar: str, month: int | None, day: int | None) -> str:
        """A date with no year can be met only as it is written."""
        if (calendar, month) != (kin_of(self.calendar), self.month):
            return ""
        return "certain" if self.day in (None, day) else "possible" if day is None else ""
