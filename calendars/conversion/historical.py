"""A wording kept together with what it means."""

from dataclasses import dataclass
from functools import cached_property

from calendars.core.errors import DateError
from calendars.core.reading import Reading
from calendars.parsing import parse


@dataclass(frozen=True)
class HistoricalDate:
    """A date as its source wrote it, with the calendar to read it in where the text does not say."""

    text: str
    calendar: str = ""

    def __str__(self) -> str:
        return self.text

    @property
    def reading(self) -> Reading | None:
        """None if the wording is refused; `error` then says why."""
        return self._outcome if isinstance(self._outcome, Reading) else None

    @property
    def error(self) -> DateError | None:
        return self._outcome if isinstance(self._outcome, DateError) else None

    @cached_property
    def _outcome(self) -> Reading | DateError:
        try:
            return parse(self.text, self.calendar or None)
        except DateError as error:
            return error

    def __reduce__(self) -> tuple[type, tuple[str, str]]:
        """Only the wording is copied or cached: its meaning is worked out again."""
        return type(self), (self.text, self.calendar)

    def deconstruct(self) -> tuple[str, tuple[str, str], dict[str, str]]:
        """Lets a migration write it as a field's default."""
        return "calendars.HistoricalDate", (self.text, self.calendar), {}
