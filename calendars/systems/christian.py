"""The Christian calendar as it was kept: Julian, then Gregorian from a region's changeover."""

from calendars.messages import Note, refusal
from calendars.systems.base import Date
from calendars.systems.western import GREGORIAN, JULIAN, Western, roman_notes

LAST_JULIAN_DAY = {
    "it": Date(1582, 10, 4),
    "es": Date(1582, 10, 4),
    "pt": Date(1582, 10, 4),
    "pl": Date(1582, 10, 4),
    "fr": Date(1582, 12, 9),
    "holland": Date(1582, 12, 14),
    "hu": Date(1587, 10, 21),
    "de-protestant": Date(1700, 2, 18),
    "dk": Date(1700, 2, 18),
    "no": Date(1700, 2, 18),
    "gb": Date(1752, 9, 2),
    "se": Date(1753, 2, 17),
    "fi": Date(1753, 2, 17),
    "bg": Date(1916, 3, 31),
    "ru": Date(1918, 1, 31),
    "ro": Date(1919, 3, 31),
    "gr": Date(1923, 2, 15),
}


class Christian(Western):
    era = "christian"

    def __init__(self, id: str, last_old: Date, old_style: Western = JULIAN) -> None:
        super().__init__(id)
        self.old_style = old_style
        self.last_old = last_old
        self.reform_jdn = old_style.to_jdn(*last_old) + 1
        self.first_new = GREGORIAN.from_jdn(self.reform_jdn)

    def _month_start(self, year: int, month: int) -> int:
        if (year, month, 1) <= self.last_old:
            return self.old_style._month_start(year, month)
        return max(GREGORIAN._month_start(year, month), self.reform_jdn)

    def _month_length(self, year: int, month: int) -> int:
        return self._month_start(year + month // 12, month % 12 + 1) - self._month_start(year, month)

    def _from_jdn(self, jdn: int) -> Date:
        return (self.old_style if jdn < self.reform_jdn else GREGORIAN)._from_jdn(jdn)

    def to_jdn(self, year: int, month: int, day: int) -> int:
        self._check(year, month, day)
        date = (year, month, day)
        if self.last_old < date < self.first_new and 1 <= day <= JULIAN.last_day(year, month):
            name = self.month_label(year, month)
            raise refusal("skipped-day", day=day, month=name, year=year, calendar=self.label)
        return (self.old_style if date <= self.last_old else GREGORIAN).to_jdn(year, month, day)

    def last_day(self, year: int, month: int) -> int:
        return self._from_jdn(self.month_span(year, month)[1]).day

    def notes(self, date: Date) -> tuple[Note, ...]:
        return roman_notes(date.year)


CHRISTIAN = Christian("christian", LAST_JULIAN_DAY["it"])
CALENDARS = (CHRISTIAN, GREGORIAN, JULIAN)
