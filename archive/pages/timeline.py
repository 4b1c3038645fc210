"""The histogram as the search page draws it."""

from typing import Any

from django.http import HttpRequest

from archive.pages.links import with_parameters
from archive.search.histogram import Bar, Histogram
from calendars import format_range, get
from calendars.language import current_language
from calendars.names import names_in

_TICKS = 6
_LEAST_HEIGHT = 3  # per cent: one record must not vanish beside a thousand


def timeline(request: HttpRequest, histogram: Histogram) -> list[dict[str, Any]]:
    tallest = max((bar.count for bar in histogram.bars), default=0)
    every = -(-len(histogram.bars) // _TICKS)

    def top(count: int) -> int:
        return 100 - max(round(100 * count / tallest), _LEAST_HEIGHT) if count else 100

    def drawn(number: int, bar: Bar) -> dict[str, Any]:
        text = format_range(histogram.calendar, bar.earliest, bar.latest, current_language())
        changes = {"date": text, "from": "", "to": "", "axis": histogram.calendar}
        if not request.GET.get("month"):  # whose calendar it is too; the text carries its own era
            changes["calendar"] = histogram.calendar
        return {
            "text": text,
            "count": bar.count,
            "url": with_parameters(request, **changes),
            "top": top(bar.count),
            "within_top": top(bar.within),
            "tick": "" if number % every else _tick(histogram, bar),
        }

    return [drawn(number, bar) for number, bar in enumerate(histogram.bars)] if tallest else []


def _tick(histogram: Histogram, bar: Bar) -> str:
    calendar, language = get(histogram.calendar), current_language()
    year, month, day = calendar.from_jdn(bar.earliest)
    names = names_in(language)
    if histogram.unit == "year":
        return names.number(year) if year > 0 else ""
    return calendar.month_name(year, month, language) if histogram.unit == "month" else names.number(day)
