"""A month with no year, as in "every Ramadan"."""

from calendars import registry
from calendars.core.errors import refusal
from calendars.parsing.meaning.customs import CUSTOMS
from calendars.parsing.meaning.inference import month_numbers
from calendars.parsing.tokens import Kind
from calendars.parsing.words import read_words
from calendars.systems.base import Calendar


def read_month(text: str, calendar: str | None = None) -> tuple[Calendar, int]:
    """A month by number, or by a name, which can then stand for its usual calendar."""
    tokens = [token for token in read_words(text[:100], None)[0] if token.kind not in (Kind.DOT, Kind.UNIT)]
    token = tokens[0] if len(tokens) == 1 else None
    hint = registry.get(calendar) if calendar else None
    if token and token.kind is Kind.NUMBER and token.value.low == token.value.high:
        if hint is None:
            raise refusal("month-needs-calendar")
        if token.value.low in hint.month_numbers:
            return hint, token.value.low
    elif token and token.kind is Kind.MONTH:
        sets = {month.names.removesuffix("-leap") for month in token.value if month.usual}
        usual = [registry.get(custom.calendar) for custom in CUSTOMS.values() if sets & set(custom.unmarked)]
        if hint is None and len({one.family for one in usual} - {"other"}) > 1:
            raise refusal("month-needs-calendar")
        system = hint or (usual[0] if usual else None)
        numbers = month_numbers(system, token.value) if system else ()
        if system and len(numbers) == 1:
            return system, numbers[0]
    raise refusal("not-a-month", text=text[:100])
