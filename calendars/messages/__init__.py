"""The words of notes and errors, in English and Persian, with no need of Django."""

from __future__ import annotations

from enum import StrEnum
from functools import lru_cache
from importlib import import_module
from typing import Any

from calendars.messages import english, persian
from calendars.names import Label, names_in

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

    template = _TEMPLATES[language].get(code) or english.MESSAGES[code]
    if values.get("days") == 1:
        template = template.replace("{days} days", "{days} day")
    return template.format_map({name: words(value) for name, value in values.items()})


def remark(code: str, **values: object) -> Note:
    return Note.of(Kind.REMARK, code, **values)


def assumption(code: str, **values: object) -> Note:
    return Note.of(Kind.ASSUMPTION, code, **values)


def conflict(code: str, **values: object) -> Note:
    return Note.of(Kind.CONFLICT, code, **values)


def __getattr__(name: str) -> Any:
    """The released path of two names that live in `calendars.core.errors`, which builds on this module."""
    if name in ("DateError", "refusal"):
        return getattr(import_module("calendars.core.errors"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
