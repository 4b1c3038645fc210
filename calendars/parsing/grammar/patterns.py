"""The notation in which the forms are written, and the matching of tokens against them.

A pattern is a regular expression over tokens. A name in capitals is one class of token, a name in
lower case is a set of classes from GROUPS, and `name:X` hands the token X to the form's builder.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from typing import Any, NamedTuple

from calendars.core.errors import refusal
from calendars.parsing.tokens import TEN, UNITS, Kind, Token

Slots = dict[str, Any]  # values for fields of a Clause

GROUPS = {
    "ordinal": "ORDINAL ORDINAL_OR_FRACTION",
    "cardinal": "CARDINAL CARDINAL_OR_FRACTION",
    "small": "ORDINAL ORDINAL_OR_FRACTION CARDINAL CARDINAL_OR_FRACTION",  # could be a day
    "low": "ORDINAL ORDINAL_OR_FRACTION CARDINAL CARDINAL_OR_FRACTION TWO_DIGITS HIGH_ORDINAL",
    "year": "YEAR YEARS TWO_DIGITS NUMERIC",
    "position": "ORDINAL ORDINAL_OR_FRACTION PART LATE",
    "fraction": "HALF DECADE FRACTION ORDINAL_OR_FRACTION CARDINAL_OR_FRACTION",
    "unit": "DAY_WORD DAYS_WORD NIGHT_WORD WEEK_WORD MONTH_WORD YEAR_WORD",
    "bound": "BOUND SIDE ONWARDS",
    "era": "ERA HIJRA",
    "days": "DAY_WORD DAYS_WORD NIGHT_WORD EVENING_WORD",
}
_NAME = re.compile(r"(?:\b([a-z_]+):)?\b([A-Za-z_]{2,})\b")
_FRACTIONS = {2: "HALF", TEN: "DECADE"}
_LATE = 2
_CLASSES = {
    *(kind.name for kind in Kind),
    *(f"{unit.upper()}_WORD" for unit in UNITS),
    *(name for names in GROUPS.values() for name in names.split()),
    "SIDE",
}
# Each class is matched as one letter that has no other meaning in a regular expression.
_LETTERS = {name: chr(0x100 + number) for number, name in enumerate(sorted(_CLASSES))}


class Form(NamedTuple):
    name: str
    example: str  # a wording that uses it
    pattern: str
    build: Callable[..., Slots]


class Phrase(NamedTuple):
    form: Form
    first: Token
    slots: Slots


def class_of(token: Token) -> str:
    kind, value = token.kind, token.value
    if kind is Kind.NUMBER:
        if value.period:
            return "YEARS"  # "1850s"
        if value.is_year:
            return (
                "HIGH_ORDINAL"
                if value.ordinal
                else "YEAR"
                if value.digits > 2 or value.high > 99
                else "TWO_DIGITS"
            )
        name = "ORDINAL" if value.ordinal else "CARDINAL"
        return f"{name}_OR_FRACTION" if Kind.FRACTION in token.meanings else name
    if kind is Kind.UNIT:
        return f"{value.upper()}_WORD"
    if kind is Kind.FRACTION:
        return _FRACTIONS.get(value, "FRACTION")
    if kind is Kind.PART and value == _LATE:
        return "LATE"
    if kind is Kind.ERA and "hijri" in value.eras:
        return "HIJRA"
    if kind is Kind.BOUND and value in ("before", "after"):
        return "SIDE"
    return kind.name


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    def translate(match: re.Match[str]) -> str:
        label, name = match.groups()
        letters = "".join(_LETTERS[one] for one in GROUPS.get(name, name).split())
        return f"(?P<{label}>[{letters}])" if label else f"[{letters}]"

    return re.compile(_NAME.sub(translate, pattern), re.VERBOSE)


class Grammar:
    def __init__(self, forms: tuple[Form, ...]) -> None:
        self.forms = forms
        self._match = lru_cache(maxsize=2048)(self._match_shape)  # a catalogue has few shapes

    def phrases(self, tokens: list[Token]) -> Iterator[Phrase]:
        """From left to right, each token is claimed by the first form that fits, or the text is refused."""
        for form, start, labels in self._match("".join([_LETTERS[class_of(token)] for token in tokens])):
            first = tokens[start]
            if form is None:
                raise refusal("stray-number" if first.kind is Kind.NUMBER else "unexpected", word=first.text)
            yield Phrase(form, first, form.build(**{label: tokens[index] for label, index in labels}))

    def _match_shape(self, shape: str) -> list[tuple[Form | None, int, list[tuple[str, int]]]]:
        found: list[tuple[Form | None, int, list[tuple[str, int]]]] = []
        position = 0
        while position < len(shape):
            for form in self.forms:
                if match := _compiled(form.pattern).match(shape, position):
                    labels = [
                        (label, match.start(label)) for label, text in match.groupdict().items() if text
                    ]
                    found.append((form, position, labels))
                    position = match.end()
                    break
            else:
                return [*found, (None, position, [])]
        return found
