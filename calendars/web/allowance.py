"""The processor time that one anonymous request may take."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

from django.conf import settings

from calendars.core import effort
from calendars.core.errors import refusal

DEFAULT_SECONDS = 2


@contextmanager
def allowance(request: Any) -> Iterator[None]:
    """Raises DateError once the time is spent. No request at all counts as an anonymous one."""
    user = getattr(request, "user", None)
    seconds = getattr(settings, "CALENDARS_ANONYMOUS_SECONDS", DEFAULT_SECONDS)
    try:
        with nullcontext() if user and user.is_authenticated else effort.at_most(seconds):
            yield
    except effort.Exhausted:
        raise refusal("too-much-work") from None
