"""For lists of hits: {% load reading_room %}."""

from collections.abc import Iterable

from django import template
from django.utils.html import format_html_join
from django.utils.safestring import SafeString

register = template.Library()


@register.filter
def with_marks(pieces: Iterable[tuple[str, bool]]) -> SafeString:
    """A text whose matching words are marked."""
    opening, closing = SafeString("<mark>"), SafeString("</mark>")
    return format_html_join(
        "", "{}{}{}", ((opening, text, closing) if is_match else ("", text, "") for text, is_match in pieces)
    )
