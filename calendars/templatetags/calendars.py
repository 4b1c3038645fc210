"""Template tags for dates: {% load calendars %}."""

from datetime import datetime
from typing import Any

from django import template
from django.utils.safestring import SafeString

from calendars import DateError, Note, Reading, conversion, format_day, format_reading, get
from calendars.web.language import current_language, everyday_calendar
from calendars.web.numbers import counted, decimal, digits
from calendars.widgets import FROM_WORDING, CalendarSelect, calendar_name
from calendars.workbench.links import solver_link

register = template.Library()
for _filter in (calendar_name, counted, decimal, digits):
    register.filter(_filter)


@register.simple_tag
def solver_for(text: str, calendar: str = "") -> tuple[Any, str] | None:
    return solver_link(text, calendar)


@register.filter
def note_text(note: Note) -> str:
    return note.text(current_language())


@register.filter
def in_calendar(reading: Reading, calendar: str = "") -> str:
    """A reading in words; nothing if the calendar does not reach it."""
    try:
        return format_reading(reading, calendar, current_language())
    except DateError:
        return ""


@register.filter
def margin_in(reading: Reading, calendar: str) -> int:
    return conversion.equivalent(reading, get(calendar))["margin"]


@register.filter
def days_in(described: dict[str, int]) -> int:
    return described["latest"] - described["earliest"] + 1


@register.filter(expects_localtime=True)
def day(time: datetime) -> str:
    """A day of our own time, in the calendar that the reader lives by."""
    jdn = get("gregorian").to_jdn(time.year, time.month, time.day)
    return format_day(everyday_calendar(), jdn, current_language())


@register.filter(expects_localtime=True)
def moment(time: datetime) -> str:
    return f"{day(time)} {digits(f'{time:%H:%M}')}"


@register.simple_tag
def calendar_select(name: str, value: str = "", blank: Any = FROM_WORDING) -> SafeString:
    return CalendarSelect({"id": name}, blank).render(name, value)
