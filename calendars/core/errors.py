"""The one error that bad input raises."""

from collections.abc import Iterable
from typing import Any

from calendars.core.reading import Reading
from calendars.messages import Kind, Note


class DateError(ValueError):
    """A date that cannot be read or does not exist: the only error that bad input raises.

    Ambiguous text carries its `candidates`; misspelt text carries `suggestions`, corrected wordings.
    """

    def __init__(
        self, message: str, candidates: Iterable[Reading] = (), suggestions: Iterable[str] = ()
    ) -> None:
        super().__init__(message)
        plain = {"kind": Kind.ERROR, "code": "error", "en": message}
        self.note = message if isinstance(message, Note) else Note.from_dict(plain)
        self.candidates = tuple(candidates)
        self.suggestions = tuple(suggestions)

    @property
    def code(self) -> str:
        return self.note.code

    def text(self, language: str = "en") -> str:
        return self.note.text(language)


def refusal(code: str, **values: Any) -> DateError:
    return DateError(Note.of(Kind.ERROR, code, **values))
