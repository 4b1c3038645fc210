"""Whole years, decades and centuries, and their parts and seasons."""

from calendars.core.errors import refusal
from calendars.core.reading import Precision, Reading
from calendars.messages import assumption, remark
from calendars.parsing.grammar.clause import LAST, MIDDLE, MIDPOINT, WINTER, Clause, Part
from calendars.reckoning.periods import envelope, noted, of_days, one_day
from calendars.systems.base import Calendar
from calendars.systems.western import GREGORIAN


def of_years(clause: Clause, calendar: Calendar, years: range) -> Reading:
    """A year, decade or century, or a part or season of one."""
    if clause.season is not None:
        ends = [_season(calendar, year, clause.season) for year in {years[0], years[-1]}]
        reading = envelope(ends)
        if clause.season == WINTER and calendar.family == "christian" and not clause.dual_year:
            reading = noted(reading, assumption("winter"))
        return _part_of_days(reading, clause.part, calendar) if clause.part else reading
    first, last = calendar.year_span(years[0])[0], calendar.year_span(years[-1])[1]
    if (clause.first_day or clause.last_day) and not clause.lost:
        if len(years) > 1:
            raise refusal("incomplete")
        return one_day(calendar, last if clause.last_day else first)
    if clause.part and not clause.lost:
        return _part_of_years(clause, calendar, years)
    precision = {1: Precision.YEAR, 10: Precision.DECADE, 100: Precision.CENTURY}.get(
        len(years), Precision.RANGE
    )
    reading = of_days(calendar, first, last, precision)
    return noted(reading, assumption("hundreds")) if clause.named_period and len(years) == 100 else reading


def share_of(part: Part, length: int) -> slice:
    """Which of `length` things a part covers. Neighbouring parts share a thing that falls between them."""
    if part.size:
        start = length - part.size if part.position == LAST else part.position * part.size
        if not 0 <= start < length:
            raise refusal("no-such-part")
        return slice(start, min(start + part.size, length))
    position, parts = (MIDDLE, 3) if part == MIDPOINT else (part.position, part.of)
    index = {MIDDLE: parts // 2, LAST: parts - 1}.get(position, position)
    if index >= parts:
        raise refusal("no-such-part")
    return slice(length * index // parts, -(-length * (index + 1) // parts))


def _part_of_years(clause: Clause, calendar: Calendar, years: range) -> Reading:
    assert clause.part
    if len(years) > 1 and not (clause.century or clause.named_period):  # the year itself is lost
        return of_years(clause._replace(parts=()), calendar, years)
    if clause.part.unit == "day":
        return _part_of_days(of_years(clause._replace(parts=()), calendar, years), clause.part, calendar)
    if clause.part.unit and (clause.part.unit == "year") != (len(years) > 1):
        raise refusal("no-such-part")
    if len(years) > 1:
        chosen = years[share_of(clause.part, len(years))]
        first, last = calendar.year_span(chosen[0])[0], calendar.year_span(chosen[-1])[1]
        precision = Precision.PART_OF_CENTURY if len(years) == 100 else Precision.RANGE
        return of_days(calendar, first, last, Precision.DECADE if len(chosen) == 10 else precision)
    year = years[0]
    months = calendar.months(year)[share_of(clause.part, len(calendar.months(year)))]
    start, end = calendar.year_span(year)
    first = start if months[0] == calendar.months(year)[0] else calendar.month_span(year, months[0])[0]
    last = end if months[-1] == calendar.months(year)[-1] else calendar.month_span(year, months[-1])[1]
    return of_days(calendar, first, last, Precision.PART_OF_YEAR)


def _part_of_days(reading: Reading, part: Part, calendar: Calendar) -> Reading:
    if part.unit not in ("", "day"):
        raise refusal("no-such-part")
    days = range(reading.earliest or 0, (reading.latest or 0) + 1)
    days = days[share_of(part, len(days))]
    return noted(of_days(calendar, days[0], days[-1], Precision.RANGE), *reading.notes)


def _season(calendar: Calendar, year: int, season: int) -> Reading:
    """Three months: from Nowruz in the Iranian calendars, and from 1 March in all others."""
    start, end = calendar.year_span(year)
    if calendar.family == "solar-hijri" or calendar.era == "jalali-era":
        last = end if season == WINTER else calendar.month_span(year, 3 * season + 3)[1]
        return of_days(calendar, calendar.month_span(year, 3 * season + 1)[0], last, Precision.SEASON)
    if calendar.family == "christian" and calendar.months(year)[0] == 1:
        return of_days(calendar, *_western_season(calendar, year, season), Precision.SEASON)
    western = GREGORIAN.from_jdn(start).year
    spans = [_western_season(GREGORIAN, near, season) for near in (western - 1, western, western + 1)]
    inside = [(max(first, start), min(last, end)) for first, last in spans if first <= end and last >= start]
    return noted(of_days(calendar, inside[0][0], inside[-1][1], Precision.SEASON), remark("season"))


def _western_season(calendar: Calendar, year: int, season: int) -> tuple[int, int]:
    last = (year + 1, 2) if season == WINTER else (year, 3 * season + 5)
    return calendar.month_span(year, 3 * season + 3)[0], calendar.month_span(*last)[1]
