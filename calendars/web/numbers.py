"""Numbers as the reader's language writes them."""

from typing import Any

from django.utils.formats import get_format

from calendars.names import names_in
from calendars.web.language import current_language


def digits(value: Any) -> str:
    """A number in the digits of the reader's language."""
    return names_in(current_language()).number(value)


def counted(value: int) -> str:
    """A count, its thousands grouped."""
    thousands, _point = _separators()
    return digits(f"{value:,}").replace(",", thousands)


def decimal(value: float, places: int) -> str:
    _thousands, point = _separators()
    return digits(f"{value:.{places}f}").replace("-", "−").replace(".", point)


def _separators() -> tuple[str, str]:
    own = names_in(current_language()).separators
    return own or (get_format("THOUSAND_SEPARATOR"), get_format("DECIMAL_SEPARATOR"))
