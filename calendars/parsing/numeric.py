"""Dates in figures alone: "1304/01/11", "15.3.1079", "13040111", and the forms of EDTF."""

from calendars.messages import Note, assumption, refusal
from calendars.parsing.tokens import Era, Kind, Number, Numeric, Token, at
from calendars.parsing.vocabulary.entries import CHRISTIAN_ERAS
from calendars.systems.base import Calendar

_SEPARATORS = (Kind.DASH, Kind.SLASH, Kind.DOT, Kind.COMMA)
_EDTF_SEASONS = range(21, 25)
_HIJRI_LAG = range(570, 630)  # years behind the Christian count, lunar or solar


def find_numeric_dates(tokens: list[Token], hint: Calendar | None, notes: list[Note]) -> list[Token]:
    """Replace runs of figures by NUMERIC tokens, or by a CHOICE where they can be read in two ways."""
    named_month = any(token.kind in (Kind.MONTH, Kind.UNIT) and token.value != "year" for token in tokens)
    result: list[Token] = []
    index = 0
    while index < len(tokens):
        found = None
        if tokens[index].kind is Kind.NUMBER and tokens[index].value.digits:
            found = _span_with_equivalent(tokens, index, hint)
            found = found or _triple(tokens, index, named_month) or _compact(tokens[index])
            found = found or (None if named_month else _pair(tokens, index, hint, notes))
            found = found or _doubtful_digit(tokens, index)
        replacement, used = found or ([tokens[index]], 1)
        result += replacement
        index += used
    return _signed_years(result, hint)


def expand_year(short: Number, full: Number) -> Number:
    """The "68" of "1264-68". A step of a few years may cross into the next decade or century."""
    unit = 10**short.digits
    base = full.low // unit * unit
    if base + short.low < full.low and base + unit + short.low - full.low <= unit // 2:
        base += unit
    return Number(base + short.low, base + short.high, full.digits)


def _numeric(year: Number, month: Number | None = None, day: Number | None = None) -> Token:
    return Token(Kind.NUMERIC, Numeric(year, month, day))


def _choice(*options: list[Token]) -> list[Token]:
    return [Token(Kind.CHOICE, options)]


def _either_order(first: Number, second: Number, year: Number) -> list[Token]:
    return _choice([_numeric(year, second, first)], [_numeric(year, first, second)])


def _triple(tokens: list[Token], index: int, named_month: bool) -> tuple[list[Token], int] | None:
    run = tokens[index : index + 5]
    if len(run) == 5 and run[1].kind in _SEPARATORS and run[3].text == run[1].text:
        parts, used = run[::2], 5
    elif not named_month:
        parts, used = run[:3], 3
    else:
        return None
    if len(parts) < 3 or any(part.kind is not Kind.NUMBER for part in parts):
        return None
    first, middle, last = (part.value for part in parts)
    if middle.is_year or (first.is_year and last.is_year) or at(tokens, index + used).kind is Kind.MONTH:
        return None
    has_era = any(token.kind is Kind.ERA for token in tokens)
    if not (first.is_year or last.is_year) or (max(first.digits, last.digits) < 3 and not has_era):
        raise refusal("short-year", year="/".join(part.text for part in parts))
    if first.is_year:
        return [_numeric(first, middle, last)], used
    if not middle.digits:  # "15.III.1079"
        return [_numeric(last, middle, first)], used
    return _either_order(first, middle, last), used


def _span_with_equivalent(
    tokens: list[Token], index: int, hint: Calendar | None
) -> tuple[list[Token], int] | None:
    """In "996-7/1588-9" the 7 ends a span: it is a month neither of 996 nor of 1588."""
    if at(tokens, index + 1).kind is not Kind.DASH or (hint and hint.id == "gregorian"):
        return None
    slash = index + 3
    while at(tokens, slash).kind in (Kind.ERA, Kind.DOT):
        slash += 1
    start, end, other = tokens[index], at(tokens, index + 2), at(tokens, slash + 1)
    if at(tokens, slash).kind is not Kind.SLASH or not end.kind is other.kind is Kind.NUMBER:
        return None
    if not (start.is_year and other.is_year and 0 < end.value.digits < 3):
        return None
    step = expand_year(end.value, start.value).low - start.value.low
    in_two_eras = abs(other.value.low - start.value.low) in _HIJRI_LAG
    return (tokens[index : slash + 1], slash + 1 - index) if in_two_eras and 0 < step < 20 else None


def _compact(token: Token) -> tuple[list[Token], int] | None:
    """Eight digits: year first, as ISO 8601 has it, wherever that can be."""
    if token.value.digits != 8 or not token.text.isdigit():
        return None

    def cut(*spans: tuple[int, int]) -> list[Number]:
        return [Number(int(token.text[a:b]), int(token.text[a:b]), b - a) for a, b in spans]

    year, month, day = cut((0, 4), (4, 6), (6, 8))
    if 1 <= month.low <= 12 and 1 <= day.low <= 31:
        return [_numeric(year, month, day)], 1
    return _either_order(*cut((0, 2), (2, 4), (4, 8))), 1


def _pair(
    tokens: list[Token], index: int, hint: Calendar | None, notes: list[Note]
) -> tuple[list[Token], int] | None:
    """A year and a month, unless the second number is the short end of a span of years."""
    left, separator, right = (at(tokens, index + step) for step in range(3))
    if separator.text not in ("-", "/", ".") or right.kind is not Kind.NUMBER or not right.value.digits:
        return None
    year, other = left.value, right.value
    if not year.is_year:
        is_month = other.is_year and other.high >= 1 and 1 <= year.low <= 12 and separator.tight
        return (
            ([_numeric(other, year)], 3) if is_month and (separator.text != "-" or year.digits == 2) else None
        )
    if other.digits > 2 or not (separator.tight and right.tight):
        return None
    iso_shape = separator.text == "-" and other.digits == 2
    is_edtf = iso_shape and hint is not None and hint.id == "gregorian"
    if other.low <= 12 and other.high > 0:
        reading = [_numeric(year, other)]
    elif iso_shape and other.low in _EDTF_SEASONS and (hint is None or hint.family == "christian"):
        reading = [Token(Kind.SEASON, other.low - _EDTF_SEASONS[0]), left]
    else:
        return None
    step = expand_year(other, year).low - year.low
    crosses = year.low % 10**other.digits + step >= 10**other.digits
    in_interval = (
        hint is not None and hint.family == "christian" and any(t.kind is Kind.SLASH for t in tokens)
    )
    if step <= 0 or (crosses and step > 10) or other.low != other.high or separator.text == ".":
        return reading, 3
    if iso_shape and in_interval:
        return reading, 3
    in_solar_form = separator.text == "/" and hint is not None and hint.family == "solar-hijri"
    if not iso_shape and not in_solar_form and (step == 1 or separator.text == "-"):
        return None
    if is_edtf or (iso_shape and step > 1 and right.text.startswith("0")):
        notes.append(assumption("month-not-span", text=f"{left.text}-{right.text}"))
        return reading, 3
    return _choice(reading, [left, separator, right]), 3


def _doubtful_digit(tokens: list[Token], index: int) -> tuple[list[Token], int] | None:
    """The wording "185?" is a doubtful year 185, or a year of the 1850s."""
    number, mark = tokens[index].value, at(tokens, index + 1)
    if mark.kind is not Kind.DOUBT or not mark.tight or number.digits != 3 or not 100 <= number.high <= 202:
        return None
    decade = Token(Kind.NUMBER, Number(number.low * 10, number.high * 10 + 9, 4))
    return _choice([tokens[index], mark], [decade]), 2


def _signed_years(tokens: list[Token], hint: Calendar | None) -> list[Token]:
    """EDTF's "-0043" is an astronomical year: four digits, the sign at the start or after a slash."""
    if hint and hint.family != "christian":
        return tokens
    result: list[Token] = []
    for index, token in enumerate(tokens):
        year = token.value.year if token.kind is Kind.NUMERIC else token.value
        signed = (
            index > 0 and tokens[index - 1].text in ("-", "−") and (token.tight or token.kind is Kind.NUMERIC)
        )
        opens = index == 1 or at(tokens, index - 2).kind is Kind.SLASH
        if token.is_year and year.digits == 4 and ((signed and opens) or year.high == 0):
            before_christ = year._replace(low=year.low + 1, high=year.high + 1)
            value = token.value._replace(year=before_christ) if token.kind is Kind.NUMERIC else before_christ
            result[len(result) - (signed and opens) :] = [
                Token(token.kind, value, token.text),
                Token(Kind.ERA, Era(CHRISTIAN_ERAS, backwards=True)),
            ]
        else:
            result.append(token)
    open_start = len(tokens) == 2 and tokens[0].kind is Kind.DASH and tokens[1].kind is Kind.NUMBER
    if open_start and not tokens[1].text.startswith("0") and not (hint and hint.id == "gregorian"):
        return _choice(result, tokens)  # a catalogue's "-1850" is "until 1850"
    return result
