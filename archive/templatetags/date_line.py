"""{% load date_line %}{% date_line dating %}: a dating in one line, with all that casts doubt on it."""

from typing import Any

from django import template

from archive import date_line as lines
from archive.models import Dating
from calendars.language import current_language

register = template.Library()


@register.inclusion_tag("archive/parts/date_line.html")
def date_line(dating: Dating | None, calendar: str = "") -> dict[str, Any]:
    """Makes no query. The markup is inline, so it may stand in a paragraph or a summary."""
    return {"dating": dating, "line": dating and lines.date_line(dating, current_language(), calendar)}
