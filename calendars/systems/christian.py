"""The Christian calendar as it was kept: Julian, then Gregorian from a region's changeover."""

from calendars.core.errors import refusal
from calendars.messages import Note, remark
from calendars.names import names_in
from calendars.systems.base import Date
from calendars.systems.western import GREGORIAN, JULIAN, Julian, Western, roman_notes

LAST_JULIAN_DAY = {
    "it": Date(1582, 10, 4),
    "es": Date(1582, 10, 4),
    "pt": Date(1582, 10, 4),
    "pl": Date(1582, 10, 4),
    "fr": Date(1582, 12, 9),
    "holland": Date(1582, 12, 14),
    "be": Date(1582, 12, 21),  # Brabant, Flanders and Hainaut
    "de-catholic": Date(1583, 10, 5),  # Bavaria
    "ch-catholic": Date(1584, 1, 11),
    "hu": Date(1587, 10, 21),
    "de-protestant": Date(1700, 2, 18),
    "dk": Date(1700, 2, 18),
    "no": Date(1700, 2, 18),
    "ch-protestant": Date(1700, 12, 31),  # Zurich, Bern, Basel and Geneva
    "gb": Date(1752, 9, 2),
    "se": Date(1753, 2, 17),
    "fi": Date(1753, 2, 17),
    "bg": Date(1916, 3, 31),
    "tr": Date(1917, 2, 15),  # with the fiscal calendar; 1926 changed only the number of the year
    "ru": Date(1918, 1, 31),
    "yu": Date(1919, 1, 18),  # Serbia
    "ro": Date(1919, 3, 31),
    "gr": Date(1923, 2, 15),
    # These two never kept the Julian calendar, so a Western date there follows Rome's changeover.
    "jp": Date(1582, 10, 4),
    "cn": Date(1582, 10, 4),
}
_LUNISOLAR_UNTIL = {"jp": 1873, "cn": 1912}  # left on 1 January of these years
# The first and last years in which a region's parts, or the published tables, disagree.
_UNSETTLED_YEARS = {
    "be": (1582, 1583),
    "de-catholic": (1583, 1631),
    "ch-catholic": (1583, 1655),
    "ch-protestant": (1701, 1812),
    "tr": (1917, 1926),
    "yu": (1919, 1924),
}
_ORTHODOX = ("bg", "tr", "ru", "yu", "ro", "gr")  # their churches kept the Julian Easter
_LADY_DAY_YEARS = range(1155, 1752)  # in which England's legal year began on 25 March


class Swedish(Julian):
    """Sweden dropped the leap day of 1700, thought better of it, and put it back as 30 February 1712."""

    def _month_start(self, year: int, month: int) -> int:
        return super()._month_start(year, month) - ((1700, 3) <= (year, month) <= (1712, 2))

    def _month_length(self, year: int, month: int) -> int:
        return {(1700, 2): 28, (1712, 2): 30}.get((year, month)) or super()._month_length(year, month)

    def _from_jdn(self, jdn: int) -> Date:
        restored = self._month_start(1712, 3)
        if jdn == restored - 1:
            return Date(1712, 2, 30)
        return super()._from_jdn(jdn + (self._month_start(1700, 3) <= jdn < restored))


class Christian(Western):
    era = "christian"

    def __init__(self, region: str = "") -> None:
        super().__init__(f"christian@{region}" if region else "christian")
        self.region = region
        self.keeps_julian_easter = region in _ORTHODOX
        self.old_style = Swedish(self.id) if region in ("se", "fi") else JULIAN
        self.last_old = LAST_JULIAN_DAY[region or "it"]
        self.reform_jdn = self.old_style.to_jdn(*self.last_old) + 1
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
        date, last = (year, month, day), self._last_numbered_day(year, month)
        if self.last_old < date < self.first_new and 1 <= day <= last:
            name = self.month_label(year, month)
            raise refusal("skipped-day", day=day, month=name, year=year, calendar=self.label)
        if not 1 <= day <= last:
            raise self._no_such_day(year, month, last)
        return (self.old_style if date <= self.last_old else GREGORIAN)._month_start(year, month) + day - 1

    def last_day(self, year: int, month: int) -> int:
        return self._from_jdn(self.month_span(year, month)[1]).day

    def _last_numbered_day(self, year: int, month: int) -> int:
        return (self.old_style if (year, month) < self.first_new[:2] else GREGORIAN)._month_length(
            year, month
        )

    def name(self, language: str = "en") -> str:
        names = names_in(language)
        if not self.region:
            return super().name(language)
        return names.variant.format(names.families["christian"], names.regions[self.region])

    def notes(self, date: Date) -> tuple[Note, ...]:
        if self.region == "gb" and date.year in _LADY_DAY_YEARS and (1, 1) < date[1:] < (3, 25):
            return (remark("lady-day"),)
        if date.year < _LUNISOLAR_UNTIL.get(self.region, date.year):
            return (remark("lunisolar-before", year=_LUNISOLAR_UNTIL[self.region]),)
        if (years := _UNSETTLED_YEARS.get(self.region)) and years[0] <= date.year <= years[1]:
            gap = JULIAN._month_start(*date[:2]) - GREGORIAN._month_start(*date[:2])
            return (remark("changeover-varies", first=years[0], last=years[1], gap=gap),)
        return roman_notes(date.year)


CHRISTIAN = Christian()
REGIONAL = {region: Christian(region) for region in LAST_JULIAN_DAY}
CALENDARS = (CHRISTIAN, GREGORIAN, JULIAN, *REGIONAL.values())
