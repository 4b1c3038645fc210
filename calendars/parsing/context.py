"""Settle what a token means by its neighbours, and join numbers that are written in words."""

from calendars.messages import refusal
from calendars.parsing.tokens import Kind, Month, Number, Token, at

_ONLY_IN_CONTEXT = (Kind.SUFFIX, Kind.SIGLUM, Kind.DAY_NAME, Kind.CENTURY_MARK)
_BINDING = (Kind.FILLER, Kind.PART, Kind.FRACTION, Kind.UNIT, Kind.BOUND, Kind.FIRST_DAY, Kind.LAST_DAY)


def settle(tokens: list[Token]) -> list[Token]:
    tokens = _join_number_words(_drop_hyphens(_attach_suffixes(tokens)))
    for index, token in enumerate(tokens):
        if token.meanings:
            tokens[index] = _in_context(tokens, index)
        elif token.text == "x" and at(tokens, index - 1).is_year and at(tokens, index + 1).is_year:
            tokens[index] = Token(Kind.TO, text="x")  # "1750 x 1760": at some time between
    return _easter_sides(_number_paired_months(tokens))


def _attach_suffixes(tokens: list[Token]) -> list[Token]:
    """The token "9th" is an ordinal; "1250s" is a number with its last digit lost."""
    result: list[Token] = []
    periods: list[Token] = []
    for token in tokens:
        before = at(result, len(result) - 1)
        suffix = token.meanings.get(Kind.SUFFIX) if before.kind is Kind.NUMBER else None
        if suffix == "ordinal" and (token.kind is Kind.SUFFIX or (token.tight and not before.is_year)):
            before.value = before.value._replace(ordinal=True)
        elif suffix == "decade" and token.tight and before.value.low % 10 == 0:
            periods.append(before)
        else:
            result.append(token)
    years = 10 if any(one.value.low % 100 for one in periods) else 100  # "1890s-1900s" are both decades
    for one in periods:
        one.value = one.value._replace(high=one.value.low + years - 1)
        one.text += "s"
    return result


def _drop_hyphens(tokens: list[Token]) -> list[Token]:
    """Hyphens that bind and do not make a range: "mid-Shaban", "mah-i Rajab", "15-Mar-1079"."""
    binding: set[int] = set()
    for index, token in enumerate(tokens):
        if token.kind not in (Kind.DASH, Kind.SLASH) or not token.tight or not at(tokens, index + 1).tight:
            continue
        before, after = at(tokens, index - 1), at(tokens, index + 1)
        if token.text == "-" and index > 0:
            if after.text == "i" and before.kind is not Kind.NUMBER:  # the Persian ezafe
                binding |= {index, index + 1}
            elif (
                (index == 1 and before.kind is Kind.ERA)
                or after.kind in (Kind.FILLER, Kind.UNIT)
                or _binds_forward(before, after)
            ):
                binding.add(index)
        is_siglum = index > 2 and Kind.SIGLUM in before.meanings and after.is_year
        if (before.kind is Kind.MONTH or is_siglum) and after.kind is Kind.NUMBER:
            opening = at(tokens, index - 2)
            if opening.text == token.text and at(tokens, index - 3).kind is Kind.NUMBER:
                binding |= {index - 2, index}
            elif index == 1 and after.is_year:
                binding.add(index)
    return [token for index, token in enumerate(tokens) if index not in binding] if binding else tokens


def _binds_forward(before: Token, after: Token) -> bool:
    if _is_number_word(before) and _is_number_word(after):
        return before.value.low >= 20 and after.value.low < 10 and not before.value.ordinal
    return before.kind in _BINDING and before.value != "century" and after.kind is not Kind.PART


def _is_number_word(token: Token) -> bool:
    return token.kind is Kind.NUMBER and bool(token.meanings)


def _join_number_words(tokens: list[Token]) -> list[Token]:
    """Add up words while each fills a decimal place still empty, in whatever order they come."""
    result: list[Token] = []
    index = 0
    while index < len(tokens):
        token = tokens[index]
        index += 1
        if _is_number_word(token):
            parts, last, ordinal = [token.value.low], token, token.value.ordinal
            while True:
                joined = at(tokens, index).kind is Kind.AND
                word = at(tokens, index + joined)
                ended = last.value.ordinal and last.text.isascii()  # only in Arabic does an ordinal lead
                if not _is_number_word(word) or ended or not _add(parts, word, joined):
                    break
                index, last, ordinal = index + joined + 1, word, ordinal or word.value.ordinal
            if last is not token:
                token = Token(
                    Kind.NUMBER, Number(sum(parts), sum(parts), 0, ordinal), token.text, token.tight
                )
        result.append(token)
    return result


def _add(parts: list[int], word: Token, joined: bool) -> bool:
    value = word.value.low
    if value in (100, 1000) and not joined and parts[-1] < 20:  # "four hundred"
        parts[-1] *= value
        return True
    teen = value == 10 and parts[-1] < 10 and not word.text.isascii()  # Arabic "three ten"
    filled = {place for part in parts for place in _places(part)}
    if not teen and filled & _places(value):
        return False
    twenty_first = value == 20 and parts[-1] < 10 and word.text.startswith("عشر")  # may lack its "and"
    if not (teen or twenty_first or joined or value < parts[-1]):
        return False
    parts.append(value)
    return True


def _places(value: int) -> set[int]:
    if 10 <= value < 20:
        return {0, 1}
    return {place for place, digit in enumerate(reversed(str(value))) if digit != "0"}


def _in_context(tokens: list[Token], index: int) -> Token:
    token = tokens[index]
    if token.text == "in" and at(tokens, index + 1).kind is Kind.DOT and _has_century(tokens[:index]):
        return Token(Kind.PART, 0, token.text, meanings={Kind.PART: 0})  # "s. XIV in.", for "ineunte"
    if len(token.meanings) == 1 and token.kind not in _ONLY_IN_CONTEXT:
        return token
    before, after = _neighbour(tokens, index, -1), _neighbour(tokens, index, 1)
    if Kind.SIGLUM in token.meanings and _stands_for_month(token, before, after):
        return _siglum(token)
    if Kind.SIGLUM in token.meanings and token.text in ("m", "r") and index == 0 and at(tokens, 1).is_year:
        return Token(Kind.CHOICE, ([token], [_siglum(token)]))  # "M 1255": Miladi, or Muharrem
    if Kind.CENTURY_MARK in token.meanings and _marks_century(tokens, index, before, after):
        return Token(Kind.UNIT, "century", token.text)
    if Kind.DAY_NAME in token.meanings and _names_day(tokens, index, before, after):
        day = token.meanings[Kind.DAY_NAME]
        return Token(Kind.NUMBER, Number(day, day, 0, True), token.text)
    if token.text == "c" and before.kind is Kind.NUMBER and _is_century_number(before, token):
        return Token(Kind.UNIT, "century", token.text)
    counts_to_mark = after.kind in (Kind.NUMBER, Kind.ROMAN_COUNT) and not after.is_year
    if Kind.ROMAN_COUNT in token.meanings and counts_to_mark and _has(tokens, Kind.ROMAN_MARK):
        return token.read_as(Kind.ROMAN_COUNT)
    if token.kind in _ONLY_IN_CONTEXT:
        raise refusal("unexpected", word=token.text)
    return token


def _siglum(token: Token) -> Token:
    month = token.meanings[Kind.SIGLUM]
    return Token(Kind.MONTH, (Month("hijri", month),), token.text, meanings={Kind.SIGLUM: month})


def _marks_century(tokens: list[Token], index: int, before: Token, after: Token) -> bool:
    if (
        after.kind is not Kind.NUMBER
        or after.is_year
        or before.kind is Kind.NUMBER
        or _has(tokens, Kind.MONTH)
    ):
        return False
    return tokens[index].kind is not Kind.CIRCA or (at(tokens, index + 1) is after and after.tight)


def _is_century_number(number: Token, mark: Token) -> bool:
    return bool(number.value.ordinal) or (mark.tight and not number.is_year)  # "17th c." or "17C"


def _has_century(tokens: list[Token]) -> bool:
    return any(token.value == "century" for token in tokens)


def _neighbour(tokens: list[Token], index: int, step: int) -> Token:
    return at(tokens, index + step * (2 if at(tokens, index + step).kind is Kind.DOT else 1))


def _stands_for_month(token: Token, before: Token, after: Token) -> bool:
    """A siglum stands between day and year, or before the year alone if it can mean nothing else."""
    if not (after.is_year or after.value == "year"):
        return False
    if before.kind is Kind.NUMBER:
        return not before.is_year
    return before.kind in (Kind.PART, Kind.FIRST_DAY, Kind.LAST_DAY) or token.kind is Kind.SIGLUM


def _names_day(tokens: list[Token], index: int, before: Token, after: Token) -> bool:
    """Half the days share a month's name, so a day's name needs the word "day" and another month."""
    others = [*tokens[:index], *tokens[index + 1 :]]
    if not _has(others, Kind.MONTH) or any(t.kind is Kind.NUMBER and not t.is_year for t in tokens[:index]):
        return False
    return tokens[index].kind is Kind.DAY_NAME or "day" in (before.value, after.value)


def _has(tokens: list[Token], kind: Kind) -> bool:
    return any(token.kind is kind for token in tokens)


def _easter_sides(tokens: list[Token]) -> list[Token]:
    """After a day and month, "before Easter" tells which of two such days in an Easter year is meant."""
    for index, token in enumerate(tokens):
        feast = at(tokens, index + 1)
        names_side = (
            token.kind is Kind.BOUND and token.value in ("before", "after") and feast.kind is Kind.FEAST
        )
        if names_side and not feast.value.month and _has(tokens[:index], Kind.MONTH):
            tokens[index : index + 2] = [Token(Kind.EASTER_SIDE, token.value, feast.text)]
    return tokens


def _number_paired_months(tokens: list[Token]) -> list[Token]:
    """The wording "10 Rabi 2 1300" and "Rabi I-II 520": a number that belongs to the month's name."""
    result: list[Token] = []
    for index, token in enumerate(tokens):
        before, earlier = at(result, len(result) - 1), at(result, len(result) - 2)
        if token.kind is Kind.NUMBER and token.value.high in (1, 2) and index + 1 < len(tokens):
            if before.kind is Kind.MONTH and (pair := _pair(before.value)):
                before.value = (pair[token.value.high - 1],)
                continue
            if token.text == "ii" and earlier.kind is Kind.MONTH and earlier.text.endswith("1"):
                first = earlier.value[0]
                second = (
                    Month("hebrew", 13)
                    if "hebrew" in first.names
                    else Month(first.names, first.number % 12 + 1)
                )
                token = Token(Kind.MONTH, (second,), token.text)
        result.append(token)
    return result


def _pair(months: tuple[Month, ...]) -> tuple[Month, Month] | None:
    return (months[0], months[1]) if len(months) > 1 and months[0].names == months[1].names else None
