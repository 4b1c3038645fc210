"""Cut a span of days into periods that are round in some calendar."""

from calendars import Calendar

MAX_PERIODS = 36
_YEAR_STEPS = (1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000)


def periods_of(calendar: Calendar, first: int, last: int) -> tuple[str, list[tuple[int, int]]]:
    """The unit ("day", "month" or "year") and each period's ends, as far as the calendar goes."""
    first, last = max(first, calendar.first_jdn), min(last, calendar.last_jdn)
    if last - first < MAX_PERIODS:
        return "day", [(jdn, jdn) for jdn in range(first, last + 1)]
    start, end = calendar.from_jdn(first), calendar.from_jdn(last)
    if last - first < 29 * (MAX_PERIODS - 2):
        days = range(max(first - start.day + 1, calendar.first_jdn), min(last + 32, calendar.last_jdn) + 1)
        months = [calendar.from_jdn(jdn)[:2] for jdn in days]
        starts = [
            jdn for jdn, month, before in zip(days, months, [None, *months], strict=False) if month != before
        ]
        ends = [*(jdn - 1 for jdn in starts[1:]), days[-1]]
        return "month", [(a, b) for a, b in zip(starts, ends, strict=True) if a <= last and b >= first]
    step = next(step for step in _YEAR_STEPS if end.year // step - start.year // step < MAX_PERIODS)
    return "year", [
        (
            calendar.year_span(max(year, calendar.first_year))[0],
            calendar.year_span(min(year + step - 1, calendar.last_year))[1],
        )
        for year in range(start.year // step * step, end.year + 1, step)
    ]
