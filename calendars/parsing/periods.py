"""Readings of whole periods, and the means of building and joining readings."""

from dataclasses import replace

from calendars.messages import DateError, Note, assumption, refusal, remark
from calendars.parsing.clause import LAST, MIDDLE, MIDPOINT, Clause, Part
from calendars.reading import Precision, Reading
from calendars.systems.base import LONGEST_MONTH, Calendar, Date
from calendars.systems.western import GREGORIAN

_WINTER = 3


def day_number(calendar: Calendar, date: Date) -> int:
    """As `to_jdn`, but a sighted month may have had the 30th day that the computed one lacks."""
    if calendar.lunar and date.day == 30 and calendar.margin(date):
        return calendar.month_span(date.year, date.month)[0] + 29
    return calendar.to_jdn(*date)


def exists(calendar: Calendar, date: Date) -> bool:
    try:
        day_number(calendar, date)
    except DateError:
        return False
    return True


def last_written_day(calendar: Calendar, year: int, month: int) -> int:
    last = calendar.last_day(year, month)
    return max(last, 30) if calendar.lunar else last


def between(calendar: Calendar, first: Date, last: Date, precision: Precision) -> Reading:
    """From one date to another. A period's "30th" is the end of a lunar month, however long."""
    earliest = day_number(calendar, first)
    if last == first:
        latest = earliest
    elif calendar.lunar and last.day == 30:
        start, end = calendar.month_span(last.year, last.month)
        latest = max(earliest, min(start + 29, end))
    else:
        latest = calendar.to_jdn(*last)
    return _reading(calendar, (first, last), earliest, latest, precision)


def one_day(calendar: Calendar, jdn: int) -> Reading:
    date = calendar.from_jdn(jdn)
    return _reading(calendar, (date, date), jdn, jdn, Precision.DAY)


def of_days(calendar: Calendar, earliest: int, latest: int, precision: Precision) -> Reading:
    first, last = calendar.from_jdn(earliest), calendar.from_jdn(latest)
    if calendar.lunar and last.day == 29 == calendar.last_day(last.year, last.month):
        last = Date(last.year, last.month, 30)
    return _reading(calendar, (first, last), earliest, latest, precision)


def _reading(
    calendar: Calendar, ends: tuple[Date, Date], earliest: int, latest: int, precision: Precision
) -> Reading:
    first, last = ends
    notes, margin = calendar.notes(first), calendar.margin(first)
    if last != first:
        notes += tuple([note for note in calendar.notes(last) if note not in notes])
        margin = max(margin, calendar.margin(last))
    return Reading(calendar.id, earliest, latest, margin, precision, notes, ends if calendar.lunar else None)


def month(calendar: Calendar, year: int, number: int) -> Reading:
    first, last = calendar.month_span(year, number)
    if last - first <= LONGEST_MONTH:
        return of_days(calendar, first, last, Precision.MONTH)
    whole = of_days(calendar, first, last, Precision.RANGE)
    return noted(whole, remark("split-month", month=calendar.month_label(year, number)))


def is_split(calendar: Calendar, year: int, month: int) -> bool:
    """Whether the year begins in the middle of this month, and so also ends in it."""
    first, last = calendar.month_span(year, month)
    return last - first > LONGEST_MONTH


def noted(reading: Reading, *notes: Note) -> Reading:
    return replace(reading, notes=tuple(dict.fromkeys((*reading.notes, *notes)))) if notes else reading


def envelope(readings: list[Reading]) -> Reading:
    """The shortest range that holds them all. They must be closed, and in one calendar."""
    earliest = min(reading.earliest or 0 for reading in readings)
    latest = max(reading.latest or 0 for reading in readings)
    written = [end for reading in readings for end in reading.written or () if end]
    same = all((reading.earliest, reading.latest) == (earliest, latest) for reading in readings)
    return Reading(
        readings[0].calendar,
        earliest,
        latest,
        max(reading.margin for reading in readings),
        readings[0].precision if same else Precision.RANGE,
        tuple(dict.fromkeys(note for reading in readings for note in reading.notes)),
        (min(written), max(written)) if written else None,
    )


def of_years(clause: Clause, calendar: Calendar, years: range) -> Reading:
    """A year, decade or century, or a part or season of one."""
    if clause.season is not None:
        ends = [_season(calendar, year, clause.season) for year in {years[0], years[-1]}]
        reading = envelope(ends)
        if clause.season == _WINTER and calendar.family == "christian" and not clause.dual_year:
            reading = noted(reading, assumption("winter"))
        return _part_of_days(reading, clause.part, calendar) if clause.part else reading
    first, last = calendar.year_span(years[0])[0], calendar.year_span(years[-1])[1]
    if clause.last_day and not clause.lost:
        if len(years) > 1:
            raise refusal("incomplete")
        return one_day(calendar, last)
    if clause.part and not clause.lost:
        return _part_of_years(clause, calendar, years)
    precision = {1: Precision.YEAR, 10: Precision.DECADE, 100: Precision.CENTURY}.get(
        len(years), Precision.RANGE
    )
    reading = of_days(calendar, first, last, precision)
    return noted(reading, assumption("hundreds")) if clause.named_period and len(years) == 100 else reading


def _share(part: Part, length: int) -> slice:
    """Which of `length` things a part covers. Neighbouring parts share a thing that falls between them."""
    position, parts = (MIDDLE, 3) if part == MIDPOINT else part
    index = {MIDDLE: parts // 2, LAST: parts - 1}.get(position, position)
    if index >= parts:
        raise refusal("incomplete")
    return slice(length * index // parts, -(-length * (index + 1) // parts))


def _part_of_years(clause: Clause, calendar: Calendar, years: range) -> Reading:
    assert clause.part
    if len(years) > 1 and not (clause.century or clause.named_period):  # the year itself is lost
        return of_years(replace(clause, part=None), calendar, years)
    if len(years) > 1:
        chosen = years[_share(clause.part, len(years))]
        first, last = calendar.year_span(chosen[0])[0], calendar.year_span(chosen[-1])[1]
        precision = Precision.PART_OF_CENTURY if len(years) == 100 else Precision.RANGE
        return of_days(calendar, first, last, Precision.DECADE if len(chosen) == 10 else precision)
    year = years[0]
    months = calendar.months(year)[_share(clause.part, len(calendar.months(year)))]
    start, end = calendar.year_span(year)
    first = start if months[0] == calendar.months(year)[0] else calendar.month_span(year, months[0])[0]
    last = end if months[-1] == calendar.months(year)[-1] else calendar.month_span(year, months[-1])[1]
    return of_days(calendar, first, last, Precision.PART_OF_YEAR)


def _part_of_days(reading: Reading, part: Part, calendar: Calendar) -> Reading:
    days = range(reading.earliest or 0, (reading.latest or 0) + 1)
    days = days[_share(part, len(days))]
    return noted(of_days(calendar, days[0], days[-1], Precision.RANGE), *reading.notes)


def _season(calendar: Calendar, year: int, season: int) -> Reading:
    """Three months: from Nowruz in the Iranian calendars, and from 1 March in all others."""
    start, end = calendar.year_span(year)
    if calendar.family == "solar-hijri" or calendar.era == "jalali-era":
        last = end if season == _WINTER else calendar.month_span(year, 3 * season + 3)[1]
        return of_days(calendar, calendar.month_span(year, 3 * season + 1)[0], last, Precision.SEASON)
    if calendar.family == "christian" and calendar.months(year)[0] == 1:
        return of_days(calendar, *_western_season(calendar, year, season), Precision.SEASON)
    western = GREGORIAN.from_jdn(start).year
    spans = [_western_season(GREGORIAN, near, season) for near in (western - 1, western, western + 1)]
    inside = [(max(first, start), min(last, end)) for first, last in spans if first <= end and last >= start]
    return noted(of_days(calendar, inside[0][0], inside[-1][1], Precision.SEASON), remark("season"))


def _western_season(calendar: Calendar, year: int, season: int) -> tuple[int, int]:
    last = (year + 1, 2) if season == _WINTER else (year, 3 * season + 5)
    return calendar.month_span(year, 3 * season + 3)[0], calendar.month_span(*last)[1]
