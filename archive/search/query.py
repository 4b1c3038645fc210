"""Read search parameters, the same for pages and API."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

import calendars
from archive.models import Record
from archive.search.overlap import Bound
from calendars import DateError, Reading
from calendars.language import current_language

MAX_WORDS_LENGTH = 500
MAX_DISPLAY = 12
PARAMETERS = ("q", "date", "from", "to", "calendar", "from_calendar", "to_calendar", "match", "kind")
ORDERS = {
    "closest": ("sort_width", "sort_earliest", "id"),  # exact dates before vague ones
    "date": ("sort_earliest", "sort_latest", "id"),
    "id": ("id",),
}


class QueryError(ValueError):
    """A bad search parameter. `cause` is the DateError, with its candidates, if a date was refused."""

    def __init__(self, parameter: str, message: str, cause: DateError | None = None) -> None:
        super().__init__(f"{parameter}: {message}")
        self.parameter, self.message, self.cause = parameter, message, cause


@dataclass(frozen=True)
class Query:
    words: str = ""
    kind: str = ""
    start: Bound | None = None
    end: Bound | None = None
    certain: bool = False
    order: str = "date"
    display: tuple[str, ...] = ()
    readings: Mapping[str, Reading] = field(default_factory=dict)  # of `date`, `from` and `to`


def read_query(parameters: Mapping[str, str]) -> Query:
    """Raises QueryError for the first bad parameter."""
    values = {name: value for name in parameters if (value := str(parameters[name]).strip())}
    for name, value in values.items():
        if "\0" in value:
            raise QueryError(name, _("The text contains a null character."))
    if len(values.get("q", "")) > MAX_WORDS_LENGTH:
        raise QueryError("q", _("Use at most %(limit)d characters.") % {"limit": MAX_WORDS_LENGTH})
    readings = _read_dates(values)
    first, last = (readings.get("date") or readings.get(name) for name in ("from", "to"))
    start, end = Bound.start_of(first) if first else None, Bound.end_of(last) if last else None
    if start and end and start.is_after(end):
        raise QueryError("to", _("The end of the span comes before its start."))
    return Query(
        words=values.get("q", ""),
        kind=_choice(values, "kind", Record.Kind.values),
        start=start,
        end=end,
        certain=_choice(values, "match", ["possible", "certain"]) == "certain",
        order=_choice(values, "order", list(ORDERS)) or ("closest" if readings else "date"),
        display=read_calendars("display", values.get("display", "")),
        readings=readings,
    )


def read_calendars(parameter: str, value: str) -> tuple[str, ...]:
    try:
        ids = tuple(calendar.id for calendar in calendars.registry.get_many(value))
    except DateError as error:
        raise _refused(parameter, error) from error
    if len(ids) > MAX_DISPLAY:
        raise QueryError(parameter, _("Name at most %(limit)d calendars.") % {"limit": MAX_DISPLAY})
    return ids


def _read_dates(values: Mapping[str, str]) -> dict[str, Reading]:
    if "date" in values and ("from" in values or "to" in values):
        raise QueryError("date", _("Give either one date or a span from and to, not both."))
    hints = {name: _calendar(values, name) for name in ("calendar", "from_calendar", "to_calendar")}
    readings = {}
    for name in ("date", "from", "to"):
        if name in values:
            try:
                readings[name] = calendars.parse(
                    values[name], hints.get(f"{name}_calendar") or hints["calendar"]
                )
            except DateError as error:
                raise _refused(name, error) from error
    return readings


def _calendar(values: Mapping[str, str], name: str) -> str | None:
    try:
        return calendars.get(values[name]).id if name in values else None
    except DateError as error:
        raise _refused(name, error) from error


def _choice(values: Mapping[str, str], name: str, choices: list[str]) -> str:
    if name in values and values[name] not in choices:
        raise QueryError(name, _("Choose one of: %(choices)s.") % {"choices": ", ".join(choices)})
    return values.get(name, "")


def _refused(parameter: str, error: DateError) -> QueryError:
    return QueryError(parameter, error.text(current_language()), error)
