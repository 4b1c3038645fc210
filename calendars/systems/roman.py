"""Days counted back, inclusively, from the Kalends, Nones and Ides."""

from calendars.core.errors import refusal
from calendars.messages import Note, assumption
from calendars.names import names_in
from calendars.systems.base import Calendar, Date

_LATE_MONTHS = (3, 5, 7, 10)  # their Nones and Ides fall two days later
_MONTHS = ("Ian.", "Feb.", "Mart.", "Apr.", "Mai.", "Iun.", "Iul.", "Aug.", "Sept.", "Oct.", "Nov.", "Dec.")
_COMMON_LENGTHS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_MARKS = {"kalends": "Kal.", "nones": "Non.", "ides": "Id."}
_DOUBLED_DAY = 24  # in a leap year, the sixth day before the Kalends of March comes twice


def _ides(month: int) -> int:
    return 15 if month in _LATE_MONTHS else 13


def date_of(
    calendar: Calendar, year: int, month: int, mark: str, count: int, bis: bool = False
) -> tuple[Date, list[Note]]:
    """The date of "the `count`th day before the `mark` of `month`". The year is that of the day itself."""
    notes = []
    if mark == "kalends" and count > 1:
        month = (month - 2) % 12 + 1
        day, floor = _COMMON_LENGTHS[month - 1] + 2 - count, _ides(month)
        if month == 12:
            notes.append(assumption("kalends-of-january"))
    else:
        nones = _ides(month) - 8
        day, floor = {"kalends": (1, 0), "nones": (nones, 1), "ides": (nones + 8, nones)}[mark]
        day -= count - 1
    leap = month == 2 and calendar.last_day(year, 2) > 28
    if day <= floor or count < 1 or (bis and not (leap and day == _DOUBLED_DAY)):
        raise refusal("no-such-roman-day")
    if leap and day == _DOUBLED_DAY:
        notes.append(assumption("bissextile"))
    return Date(year, month, day + (leap and (bis or day > _DOUBLED_DAY))), notes


def name_of(calendar: Calendar, date: Date, language: str = "en") -> str:
    """A day's Roman name, without the year; in Latin, "a.d. VI Id. Mart.", if the language has none."""
    month, day = (date.month - 1) % 12 + 1, date.day
    leap = month == 2 and calendar.last_day(date.year, 2) > 28
    bis = leap and day == _DOUBLED_DAY + 1
    day -= leap and day > _DOUBLED_DAY
    ides = _ides(month)
    if day > ides:
        mark, count, month = "kalends", _COMMON_LENGTHS[month - 1] + 2 - day, month % 12 + 1
    else:
        mark, marked = next(m for m in (("kalends", 1), ("nones", ides - 8), ("ides", ides)) if day <= m[1])
        count = marked - day + 1
    names = names_in(language)
    if words := names.roman:
        form = words["bis" if bis else {1: "on", 2: "eve"}.get(count, "before")]
        return form.format(count=names.number(count), mark=words[mark], month=names.months["western"][month])
    numeral = "X" * (count // 10) + ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")[count % 10]
    before = {1: "", 2: "prid. "}.get(count, f"a.d. {'bis ' if bis else ''}{numeral} ")
    return f"{before}{_MARKS[mark]} {_MONTHS[month - 1]}"
