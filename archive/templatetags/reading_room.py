"""For the search page and its hits: {% load reading_room %}."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from django import template
from django.utils.html import format_html_join
from django.utils.safestring import SafeString

from calendars import registry
from calendars.templatetags.calendars import calendar_select
from calendars.web.language import current_language
from calendars.widgets import FROM_WORDING

register = template.Library()


@register.filter
def with_marks(pieces: Iterable[tuple[str, bool]]) -> SafeString:
    """A text whose matching words are marked."""
    opening, closing = SafeString("<mark>"), SafeString("</mark>")
    return format_html_join(
        "", "{}{}{}", ((opening, text, closing) if is_match else ("", text, "") for text, is_match in pieces)
    )


@register.simple_tag
def calendar_menu(name: str, value: str = "", blank: Any = FROM_WORDING) -> SafeString:
    """As `calendar_select`, but kept: Django takes longer over four of them than over the search."""
    calendars = tuple(one.id for one in registry.available(tables=True))
    return _kept_menu(name, value, str(blank), current_language(), calendars)


@lru_cache(maxsize=128)
def _kept_menu(name: str, value: str, blank: str, *depends_on: Any) -> SafeString:
    return calendar_select(name, value, blank)
