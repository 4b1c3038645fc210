"""The words of the date grammar, once language and spelling are behind us."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, NamedTuple


class Kind(Enum):
    """Where one spelling has several meanings, the kind listed first is the default."""

    MONTH = auto()  # value: the months it may name, a tuple of Month
    FEAST = auto()  # value: Feast
    WEEKDAY = auto()  # value: 0 for Monday
    ANIMAL = auto()  # value: the year's place in the twelve-year cycle, 0 for the rat
    ERA = auto()  # value: Era
    NUMBER = auto()  # value: Number
    PART = auto()  # value: 0 early, 1 middle, 2 late
    FRACTION = auto()  # value: parts in the whole, or TEN for ten days or ten years
    FIRST_DAY = auto()
    LAST_DAY = auto()
    SEASON = auto()  # value: 0 for spring
    UNIT = auto()  # value: "day", "days", "night", "evening", "month", "year" or "century"
    ELAPSED = auto()
    REMAINING = auto()
    ROMAN_MARK = auto()  # value: "kalends", "nones" or "ides"
    ROMAN_COUNT = auto()  # value: "pridie", "bis" or "ante diem"
    EASTER_SIDE = auto()  # value: "before" or "after"
    CIRCA = auto()
    DOUBT = auto()
    BOUND = auto()  # value: "before", "after", "not before", "not after" or "from"
    ONWARDS = auto()  # follows its date; value as for BOUND
    BETWEEN = auto()
    TO = auto()
    OR = auto()
    AND = auto()
    EQUALS = auto()
    LOST = auto()
    FILLER = auto()
    SUFFIX = auto()  # value: "ordinal" or "decade"; means that only when it touches a number
    SIGLUM = auto()  # value: a Hijri month's number; means that only between a day and a year
    DAY_NAME = auto()  # value: the day of the month; means that only beside the word "day"
    CENTURY_MARK = auto()  # "century" only before a small number, as in "s. XIV"
    UNDATED = auto()  # value: True if it speaks of the whole item
    # Not in any vocabulary:
    DASH = auto()
    SLASH = auto()
    DOT = auto()
    COMMA = auto()
    OPEN = auto()
    CLOSE = auto()
    NUMERIC = auto()  # value: Numeric
    CHOICE = auto()  # value: the token lists it may stand for


TEN = 10


class Month(NamedTuple):
    names: str  # the set of month names, such as "hijri"; empty for a month given by number
    number: int
    usual: bool = True  # False: only a hint or an era mark selects this meaning


class Feast(NamedTuple):
    names: str
    month: int = 0  # 0 for Easter, which moves
    day: int = 0
    days: int = 1


class Era(NamedTuple):
    eras: tuple[str, ...]  # the eras the mark may mean, the default first; empty for any
    backwards: bool = False
    either: bool = False  # no meaning is the default


class Number(NamedTuple):
    """A number, or with lost digits the least and the greatest that it can be."""

    low: int
    high: int
    digits: int = 0  # 0 if it was in words or Roman numerals
    ordinal: bool = False

    @property
    def is_year(self) -> bool:
        """Too large, or written too long, to be a day."""
        return self.low > 32 or self.digits > 2


class Numeric(NamedTuple):
    year: Number
    month: Number | None = None
    day: Number | None = None


@dataclass(slots=True)
class Token:
    kind: Kind
    value: Any = None
    text: str = ""
    tight: bool = False  # no space before it
    meanings: Mapping[Kind, Any] = field(default_factory=dict)  # all that its spelling can mean

    def read_as(self, kind: Kind) -> "Token":
        return Token(kind, self.meanings[kind], self.text, self.tight)

    @property
    def is_year(self) -> bool:
        return self.kind is Kind.NUMERIC or (self.kind is Kind.NUMBER and self.value.is_year)


END = Token(Kind.FILLER)


def at(tokens: list[Token], index: int) -> Token:
    """The token at an index, or a harmless one beyond either end."""
    return tokens[index] if 0 <= index < len(tokens) else END
