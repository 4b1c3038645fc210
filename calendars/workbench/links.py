"""Links from a date to the tools, filled in with it."""

from typing import Any

from django.urls import reverse
from django.utils.http import urlencode

import calendars
from calendars import Reading, formatting
from calendars.methods import perpetual
from calendars.names import names_in
from calendars.parsing import MAX_LENGTH
from calendars.parsing.meaning.plausibility import years_in_use
from calendars.reckoning.yearless import YearlessError
from calendars.workbench import TOOLS
from calendars.workbench.weigh import MAX_REPORTS

_YEARS_OFFERED = 150  # to begin with; every day of a month in so many is within the solver's limit


def links_for(wordings: list[tuple[str, Reading | None]]) -> list[tuple[Any, str]]:
    """Titles and addresses. All the wordings are weighed; the other tools take the first that was read."""
    queries: dict[str, dict[str, Any]] = {"weigh": {"text": as_lines(wordings)}}
    if reading := next((one for _text, one in wordings if one), None):
        queries |= _about(reading)
    return [
        (tool.title, f"{reverse('calendars:tool', args=[name])}?{urlencode(queries[name])}")
        for name, tool in TOOLS.items()
        if name in queries
    ]


def solver_link(text: str, calendar: str = "") -> tuple[Any, str] | None:
    """The solver's title and address, if the wording lacks only its year."""
    try:
        calendars.parse(text, calendar or None)
    except YearlessError as error:
        known = error.day_of_year
    except calendars.DateError:
        return None
    else:
        return None
    system = calendars.get("hijri" if calendars.get(known.calendar).predicted else known.calendar)
    last_year = min(years_in_use(system)[-1], system.last_year)
    query: dict[str, Any] = {
        "calendar": system.id,
        "month": known.month,
        "day": known.day or "",
        "weekday": "" if known.weekday is None else names_in("en").weekdays[known.weekday].lower(),
        "from_year": max(last_year - _YEARS_OFFERED + 1, system.first_year),
        "to_year": last_year,
    }
    return TOOLS["solve"].title, f"{reverse('calendars:tool', args=['solve'])}?{urlencode(query)}"


def as_lines(wordings: list[tuple[str, Reading | None]]) -> str:
    """As the weighing takes them."""
    return "\n".join(
        " ".join(text[:MAX_LENGTH].replace("|", " ").split()) + (f" | {reading.calendar}" if reading else "")
        for text, reading in wordings[:MAX_REPORTS]
    )


def _about(reading: Reading) -> dict[str, dict[str, Any]]:
    calendar = calendars.get(reading.calendar)
    first, last = formatting.ends_in(reading, calendar)
    date, jdn = first or last, reading.earliest or reading.latest
    if date is None or jdn is None:
        return {}
    month = (
        {"month": date.month}
        if first and last and first[:2] == last[:2] and date.month in calendar.month_numbers
        else {}
    )
    span = {
        "from_year": max(date.year - 5, calendar.first_year),
        "to_year": min(date.year + 5, calendar.last_year),
    }
    queries: dict[str, dict[str, Any]] = {"grid": {"calendar": calendar.id, "year": date.year, **month}}
    if reading.weekday is not None:
        weekday = names_in("en").weekdays[reading.weekday].lower()
        queries["solve"] = {"calendar": calendar.id, "weekday": weekday, "day": date.day, **month, **span}
        queries["working"] = {"date": formatting.format_date(calendar, date), "calendar": calendar.id}
        if date.year in perpetual.years_served(calendar):
            queries["tables"] = queries["working"]
    crescent, solar = calendars.get("hijri-crescent"), calendars.get("solar-hijri")
    if 1 <= date.year <= crescent.last_year and calendar.lunar:
        place = getattr(calendar, "place", "") or "mecca"
        queries["crescent"] = {"year": date.year, "month": date.month, "place": place}
    if solar.year_span(1)[0] <= jdn <= solar.last_jdn:
        queries["nowruz"] = {"year": solar.from_jdn(jdn).year}
    return queries
