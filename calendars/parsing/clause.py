"""One date's tokens sorted into their slots. The order of the words hardly matters."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from calendars.messages import refusal
from calendars.parsing.scanner import roman_value
from calendars.parsing.tokens import TEN, Era, Feast, Kind, Month, Number, Token, at

MIDDLE, LAST = -2, -1


class Part(NamedTuple):
    """The "second half" or "last third" of a month, year or century."""

    position: int  # from 0, or MIDDLE or LAST
    of: int  # how many parts there are, or TEN


MIDPOINT = Part(MIDDLE, 2)


@dataclass(slots=True)
class Clause:
    link: Token | None = None  # what joins it to the clause before
    year: Number | None = None
    century: int | None = None
    hijra_month: int | None = None
    months: tuple[Month, ...] = ()
    day: Number | None = None
    bare: Number | None = None  # a small number that only the neighbouring clauses can explain
    last_day: bool = False
    remaining: bool = False
    part: Part | None = None
    season: int | None = None
    feast: Feast | None = None
    roman_mark: str | None = None
    roman_count: str | None = None
    easter_side: str | None = None
    weekday: int | None = None
    evening: bool = False  # "Monday night", which may be either side of Monday
    era: Era | None = None
    bound: str | None = None
    approximate: bool = False
    uncertain: bool = False
    lost: bool = False
    named_period: bool = False  # "1250s", as against "125[.]"
    year_is_marked: bool = False
    ends_with_day: bool = False
    siglum: bool = False
    dual_year: bool = False
    borrowed_year: bool = False

    @property
    def has_year(self) -> bool:
        return self.year is not None or self.century is not None or self.hijra_month is not None

    @property
    def names_part_of_year(self) -> bool:
        return (
            bool(self.months or self.day or self.part or self.feast or self.last_day)
            or self.season is not None
        )

    @property
    def is_numeric(self) -> bool:
        """Whether the month is given by its number."""
        return bool(self.months) and not self.months[0].names

    @property
    def nominal_year(self) -> int:
        """Near enough to tell which calendar is likely."""
        year = self.year.low if self.year else 100 * (self.century or 1) - 99
        return 1 - year if self.era and self.era.backwards else year

    def fill(self, slot: str, value: Any, token: Token) -> None:
        if getattr(self, slot) not in (None, ()):
            raise refusal("unexpected", word=token.text)
        setattr(self, slot, value)


_SLOTS = {
    Kind.MONTH: "months",
    Kind.FEAST: "feast",
    Kind.WEEKDAY: "weekday",
    Kind.SEASON: "season",
    Kind.ROMAN_MARK: "roman_mark",
    Kind.EASTER_SIDE: "easter_side",
}
_FLAGS = {
    Kind.LAST_DAY: "last_day",
    Kind.REMAINING: "remaining",
    Kind.CIRCA: "approximate",
    Kind.DOUBT: "uncertain",
    Kind.LOST: "lost",
}
_ONE = Number(1, 1, 0, True)
_MEANINGLESS = (Kind.FILLER, Kind.DOT, Kind.COMMA, Kind.BETWEEN)


def read_clause(tokens: list[Token], link: Token | None) -> Clause:
    clause = Clause(link)
    tokens = _take_part(clause, [token for token in tokens if token.kind not in _MEANINGLESS])
    numbers: list[int] = []
    for index, token in enumerate(tokens):
        if token.kind is Kind.NUMBER:
            numbers.append(index)
        else:
            _take(clause, tokens, index)
    _take_numbers(clause, tokens, numbers)
    counts_nights = clause.remaining or any(token.kind is Kind.ELAPSED for token in tokens)
    if counts_nights and clause.day is None:  # "a night having passed"
        if not any(token.value in ("night", "evening", "day") for token in tokens):
            raise refusal("incomplete")
        clause.day = _ONE
    return clause


def _take(clause: Clause, tokens: list[Token], index: int) -> None:
    token = tokens[index]
    kind = token.kind
    if kind in _SLOTS:
        clause.fill(_SLOTS[kind], token.value, token)
        clause.siglum |= Kind.SIGLUM in token.meanings
    elif kind in _FLAGS:
        setattr(clause, _FLAGS[kind], True)
    elif kind is Kind.ERA:
        clause.era = narrow(clause.era, token.value) if clause.era else token.value
    elif kind is Kind.NUMERIC:
        _take_numeric(clause, token)
    elif kind is Kind.FIRST_DAY:
        clause.fill("day", _ONE, token)
    elif kind is Kind.ROMAN_COUNT and token.value != "ante diem":
        clause.fill("roman_count", token.value, token)
    elif kind is Kind.ONWARDS:
        clause.bound = None if clause.bound == "from" else clause.bound
        clause.fill("bound", token.value, token)
    elif kind is Kind.BOUND:
        _take_bound(clause, tokens, index)
    elif kind is Kind.UNIT:
        clause.evening |= token.value in ("evening", "night") and at(tokens, index - 1).kind is Kind.WEEKDAY
    elif kind not in (Kind.ELAPSED, Kind.ROMAN_COUNT):
        raise refusal("unexpected", word=token.text)


def narrow(first: Era, second: Era) -> Era:
    """What two marks allow together, as in "هجری قمری"."""
    shared = tuple(era for era in first.eras if era in second.eras)
    if first.eras and second.eras and not shared:
        raise refusal("two-eras")
    return Era(shared or first.eras or second.eras, first.backwards or second.backwards)


def _take_bound(clause: Clause, tokens: list[Token], index: int) -> None:
    """A bound opens its clause. Later on, "from" is only the "of" of Arabic and Persian."""
    token = tokens[index]
    opens = all(earlier.kind in (Kind.CIRCA, Kind.DOUBT) for earlier in tokens[:index]) and not clause.part
    if opens or (token.value != "from" and index == 0):
        clause.fill("bound", token.value, token)
    elif token.value != "from":
        raise refusal("unexpected", word=token.text)


def _take_numeric(clause: Clause, token: Token) -> None:
    year, month, day = token.value
    clause.fill("year", year, token)
    if month.low != month.high or not month.low:  # "1985-XX", or "00" from a database
        if day and day.low == day.high > 0:
            clause.lost = True
        return
    clause.fill("months", (Month("", month.low),), token)
    if day and day.high:
        clause.fill("day", day, token)


def _take_part(clause: Clause, tokens: list[Token]) -> list[Token]:
    """Find "first half", "العشر الأواخر", "last ten days" or a lone "early", and take its words out."""
    for index, token in enumerate(tokens):
        following = at(tokens, index + 1)
        if not token.meanings and not (token.kind is Kind.NUMBER and token.value.ordinal):
            continue
        for position, fraction in ((token, following), (following, token)):
            place, parts = _position(position), _fraction(fraction, at(tokens, index + 2))
            if place is not None and parts and not _numbers_century(tokens, index + 2):
                clause.part = Part(place, parts)
                return tokens[:index] + tokens[index + 2 :]
        if token.kind is Kind.PART:
            if token.value == 2 and {"day", "night"} & {following.value, at(tokens, index - 1).value}:
                clause.last_day = True
            else:
                clause.part = Part((0, MIDDLE, LAST)[token.value], 3)
            return tokens[:index] + tokens[index + 1 :]
        if token.kind is Kind.FRACTION and token.value == 2:
            clause.part = MIDPOINT
            return tokens[:index] + tokens[index + 1 :]
        if token.kind is Kind.FRACTION and token.value == TEN and following.is_year:  # "دهه ۱۳۵۰"
            low = following.value.low if following.kind is Kind.NUMBER else 1
            if low % 10 == 0:
                decade = Token(Kind.NUMBER, following.value._replace(high=low + 9), f"{low}s")
                return [*tokens[:index], decade, *tokens[index + 2 :]]
    return tokens


def _numbers_century(tokens: list[Token], index: int) -> bool:
    """In "late third century", unlike "نیمه دوم قرن ۱۳", the word before "century" is its number."""
    return at(tokens, index).value == "century" and at(tokens, index + 1).kind is not Kind.NUMBER


def _position(token: Token) -> int | None:
    if token.kind is Kind.PART:
        return (0, MIDDLE, LAST)[token.value]
    if token.kind is Kind.NUMBER and token.value.ordinal and 1 <= token.value.low <= 10:
        return token.value.low - 1
    return None


def _fraction(token: Token, following: Token) -> int | None:
    if token.kind is Kind.NUMBER and token.value.high == 10 and following.value == "days":
        return TEN
    return token.meanings.get(Kind.FRACTION)


def _take_numbers(clause: Clause, tokens: list[Token], indexes: list[int]) -> None:
    """The year is the number too large for a day, or else the one that is marked as a year."""
    small = []
    for index in indexes:
        token = tokens[index]
        units = (at(tokens, index - 1).value, at(tokens, index + 1).value)
        if "century" in units and clause.century is None and not token.is_year:
            clause.century = _roman_or_plain(token)
        elif units[1] == "month" and not clause.months and _counts_months(clause, token, len(indexes)):
            clause.hijra_month = token.value.low
        elif token.is_year:
            clause.fill("year", token.value, token)
            clause.named_period = token.text.endswith("s")
        elif "month" in units and not clause.months and token.value.low == token.value.high:
            clause.months = (Month("", token.value.low),)
        else:
            small.append(index)
    if not clause.has_year and (marked := _marked_year(tokens, small)) is not None:
        clause.year = tokens[marked].value
        small.remove(marked)
    clause.year_is_marked = any(token.value == "year" for token in tokens)
    for index in small:
        token = tokens[index]
        if clause.roman_mark and token.text.startswith("xx") and token.value.digits:
            count = _roman_or_plain(token)
            token = Token(Kind.NUMBER, Number(count, count), token.text)
        clause.fill("day" if clause.months or clause.has_year else "bare", token.value, token)
        clause.ends_with_day = index == len(tokens) - 1


def _counts_months(clause: Clause, token: Token, numbers: int) -> bool:
    return numbers == 1 and clause.era is not None and "hijri" in clause.era.eras and token.value.low > 0


def _roman_or_plain(token: Token) -> int:
    """The token "XX" is two lost digits, except as a century or before the Kalends."""
    if not token.text.strip("x"):
        return roman_value(token.text)
    if token.value.low != token.value.high:
        raise refusal("unexpected", word=token.text)
    return token.value.low


def _marked_year(tokens: list[Token], small: list[int]) -> int | None:
    for index in small:
        if at(tokens, index - 1).value == "year":
            return index
    for index in reversed(small):
        before, after = at(tokens, index - 1), at(tokens, index + 1)
        if Kind.ERA in (before.kind, after.kind) or after.value == "year":
            return index
    return small[-1] if len(small) == 2 and not tokens[small[-1]].value.ordinal else None
