"""The range that a whole statement means in one calendar: spans, alternatives and open ends."""

from dataclasses import replace
from itertools import islice, pairwise, product

from calendars.messages import DateError, assumption, refusal, remark
from calendars.parsing import periods
from calendars.parsing.clause import Clause
from calendars.parsing.days import read_days
from calendars.parsing.periods import noted
from calendars.parsing.tokens import Kind
from calendars.reading import Precision, Reading
from calendars.systems.base import Calendar, Date
from calendars.systems.western import GREGORIAN, JULIAN

_MAX_COMBINATIONS = 4
_STARTS, _ENDS = ("after", "not before", "from"), ("before", "not after")


def read_span(statement: list[Clause], calendar: Calendar) -> list[Reading]:
    if len(statement) == 1:
        readings = [_bounded(one, statement[0].bound, calendar) for one in read_days(statement[0], calendar)]
    else:
        readings = _both_styles(statement, calendar) or _joined(statement, calendar)
    approximate = any(clause.approximate for clause in statement)
    uncertain = any(clause.uncertain for clause in statement)
    if not (approximate or uncertain):
        return readings
    notes = [
        remark(code) for code, doubt in (("approximate", approximate), ("uncertain", uncertain)) if doubt
    ]
    return [replace(noted(one, *notes), approximate=approximate, uncertain=uncertain) for one in readings]


def _both_styles(statement: list[Clause], calendar: Calendar) -> list[Reading]:
    """The wording "11/22 February 1732" is one day, Old Style and New."""
    first, second = statement[0], statement[-1]
    if (
        len(statement) != 2
        or calendar.family != "christian"
        or not (first.day and second.day and second.link)
    ):
        return []
    if second.link.kind is not Kind.SLASH or first.is_numeric or first.nominal_year < 1582:
        return []
    for old, new in ((first, second), (second, first)):
        try:
            julian, gregorian = read_days(old, JULIAN)[0], read_days(new, GREGORIAN)[0]
        except DateError:
            continue
        if julian.earliest == gregorian.earliest:
            return [noted(julian, assumption("both-styles"))]
    return []


def _joined(statement: list[Clause], calendar: Calendar) -> list[Reading]:
    options = [read_days(clause, calendar) for clause in statement]
    return [_join(statement, list(one), calendar) for one in islice(product(*options), _MAX_COMBINATIONS)]


def _join(statement: list[Clause], readings: list[Reading], calendar: Calendar) -> Reading:
    notes = []
    for index, (clause, following) in enumerate(pairwise(statement)):
        kind = following.link.kind if following.link else Kind.DASH
        if kind in (Kind.OR, Kind.AND) or (kind is Kind.COMMA and not following.bound):
            notes.append(remark("alternatives"))
        elif _reversed(readings[index], readings[index + 1]):
            if not (clause.borrowed_year and clause.year and clause.months != following.months):
                raise refusal("reversed")
            step = 1 if clause.era and clause.era.backwards else -1  # "December - January 1916"
            year = clause.year._replace(low=clause.year.low + step, high=clause.year.high + step)
            readings[index] = read_days(replace(clause, year=year), calendar)[0]
            notes.append(assumption("year-before", year=year.low))
    return _within_bounds(statement, readings, noted(periods.envelope(readings), *notes), calendar)


def _within_bounds(
    statement: list[Clause], readings: list[Reading], joined: Reading, calendar: Calendar
) -> Reading:
    """Apply a span's "after" and "before"."""
    first, last = statement[0].bound, statement[-1].bound
    if any(clause.bound for clause in statement[1:-1]) or last in _STARTS:
        raise refusal("incomplete")
    says_to = statement[1].link is not None and statement[1].link.kind is Kind.TO
    if last is None and (first in _ENDS or (first in _STARTS and not says_to)):
        # "before 1264/5" bounds the whole pair, but "from 1264 - 1268" is a plain span.
        return joined if first == "from" else _loosely_bounded(joined, first, readings, calendar)
    if first in _ENDS:
        raise refusal("incomplete")
    start = _bounded(readings[0], first, calendar) if first == "after" else joined
    end = _bounded(readings[-1], last, calendar) if last == "before" else joined
    if _reversed(start, end):
        raise refusal("reversed")
    written = (start.written[0], end.written[1]) if start.written and end.written else None
    return replace(joined, earliest=start.earliest, latest=end.latest, written=written)


def _loosely_bounded(joined: Reading, bound: str, readings: list[Reading], calendar: Calendar) -> Reading:
    """Before either of two years is before the later one; after either is after the earlier."""
    ordered = sorted(readings, key=lambda reading: reading.earliest or 0)
    return noted(_bounded(ordered[-1 if bound in _ENDS else 0], bound, calendar), *joined.notes)


def _reversed(first: Reading, second: Reading) -> bool:
    return first.earliest is not None and second.latest is not None and first.earliest > second.latest


def _bounded(reading: Reading, bound: str | None, calendar: Calendar) -> Reading:
    if bound is None:
        return reading
    assert reading.earliest is not None
    assert reading.latest is not None
    first, last = reading.written or (None, None)
    written: tuple[Date | None, Date | None]
    if bound in _ENDS:
        edge = reading.earliest - 1 if bound == "before" else reading.latest
        written = (None, _day_before(first) if bound == "before" else last)
    else:
        edge = reading.latest + 1 if bound == "after" else reading.earliest
        written = (_day_after(last) if bound == "after" else first, None)
    calendar.from_jdn(edge)  # the calendar has to reach it
    earliest, latest = (None, edge) if bound in _ENDS else (edge, None)
    opened = replace(
        reading,
        earliest=earliest,
        latest=latest,
        precision=Precision.RANGE,
        written=reading.written and written,
    )
    return noted(opened, assumption("from")) if bound == "from" else opened


def _day_before(date: Date | None) -> Date | None:
    """Among lunar dates as written, where every month may have 30 days."""
    if date is None or date.day > 1:
        return date and date._replace(day=date.day - 1)
    return Date(date.year - (date.month == 1), (date.month - 2) % 12 + 1, 30)


def _day_after(date: Date | None) -> Date | None:
    if date is None or date.day < 30:
        return date and date._replace(day=date.day + 1)
    return Date(date.year + (date.month == 12), date.month % 12 + 1, 1)
