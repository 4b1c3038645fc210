"""Notes and errors, in English and Persian, with no need of Django."""

from __future__ import annotations

from collections.abc import Iterable
from enum import StrEnum
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from calendars.messages import english, persian
from calendars.names import Label, names_in

if TYPE_CHECKING:
    from calendars.reading import Reading

_TEMPLATES = {"en": english.MESSAGES, "fa": persian.MESSAGES}


class Kind(StrEnum):
    REMARK = "remark"
    ASSUMPTION = "assumption"
    CONFLICT = "conflict"
    ERROR = "error"


class Note(str):
    """An English sentence that also knows its kind, its stable code and its translations."""

    kind: Kind
    code: str
    _texts: dict[str, str]

    @staticmethod
    @lru_cache(maxsize=512)  # a catalogue repeats a few notes endlessly
    def of(kind: Kind, code: str, **values: object) -> Note:
        texts = {language: _render(language, code, values) for language in _TEMPLATES}
        return Note.from_dict({"kind": kind, "code": code, **texts})

    @classmethod
    def from_dict(cls, data: dict[str, str]) -> Note:
        note = cls(data["en"])
        note.kind, note.code = Kind(data["kind"]), data["code"]
        note._texts = {language: data[language] for language in _TEMPLATES if language in data}
        return note

    def as_dict(self) -> dict[str, str]:
        """The note in a form that can be stored: it needs no template to be shown again."""
        return {"kind": self.kind.value, "code": self.code, **self._texts}

    def text(self, language: str = "en") -> str:
        return self._texts.get(language[:2], self._texts["en"])


def _render(language: str, code: str, values: dict[str, object]) -> str:
    def words(value: object) -> str:
        if isinstance(value, Label | Note):
            return value.text(language)
        return names_in(language).number(value) if isinstance(value, int) else str(value)

    template = _TEMPLATES[language][code]
    if values.get("days") == 1:
        template = template.replace("{days} days", "{days} day")
    return template.format_map({name: words(value) for name, value in values.items()})


def remark(code: str, **values: object) -> Note:
    return Note.of(Kind.REMARK, code, **values)


def assumption(code: str, **values: object) -> Note:
    return Note.of(Kind.ASSUMPTION, code, **values)


def conflict(code: str, **values: object) -> Note:
    return Note.of(Kind.CONFLICT, code, **values)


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
