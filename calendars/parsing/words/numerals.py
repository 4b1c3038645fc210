"""Join the pieces of a number: its ending, its words, and words that complete its figures."""

from calendars.parsing.tokens import Kind, Number, Token, at

_ARABIC_THOUSAND = "الف"  # singular: "تسع ألف" is 1009, where 9000 would be "تسعة آلاف"
AFTER = ("بعد", "منبعد")
_ARABIC_HUNDREDS = ("مایه", "میه")
_TURKISH_TEN, _TURKISH_HUNDREDS = "on", ("yuz", "bin")  # "on" is also English
_TEN = Token(Kind.NUMBER, Number(10, 10), _TURKISH_TEN, meanings={Kind.NUMBER: Number(10, 10)})


def is_number_word(token: Token) -> bool:
    return token.kind is Kind.NUMBER and bool(token.meanings)


def attach_suffixes(tokens: list[Token]) -> list[Token]:
    """The token "9th" is an ordinal; "1250s" is a period of years."""
    result: list[Token] = []
    periods: list[int] = []
    for token in tokens:
        before = at(result, len(result) - 1)
        suffix = token.meanings.get(Kind.SUFFIX) if before.kind is Kind.NUMBER else None
        if suffix and token.tight and before.is_year and _may_name_decade(token, before):
            periods.append(len(result) - 1)
        elif suffix == "ordinal" and (token.kind is Kind.SUFFIX or (token.tight and not before.is_year)):
            result[-1] = before._replace(value=before.value._replace(ordinal=True))
        else:
            result.append(token)
    # "1890s-1900s" are both decades.
    years = 10 if any(result[index].value.low % 100 for index in periods) else 100
    for index in periods:
        number = result[index].value
        result[index] = result[index]._replace(
            value=number._replace(high=number.low + years - 1, period=True)
        )
    return result


def _may_name_decade(suffix: Token, number: Token) -> bool:
    return suffix.meanings[Kind.SUFFIX] == "decade" and number.value.low % 10 == 0


def join_number_words(tokens: list[Token]) -> list[Token]:
    """Add up words while each fills a decimal place still empty, in whatever order they come."""
    if not any(map(is_number_word, tokens)):
        return tokens
    result: list[Token] = []
    index = 0
    while index < len(tokens):
        token, following = tokens[index], at(tokens, index + 1)
        if token.text in _ARABIC_HUNDREDS and is_number_word(following) and following.value.ordinal:
            token, index = Token(Kind.UNIT, "century", token.text), index + 1  # "المائة الثامنة"
        elif token.kind is Kind.NUMBER and token.value.low == token.value.high:
            token, index = _whole_number(tokens, index)
        else:
            index += 1
        if not _repeats(at(result, len(result) - 1), token):
            result.append(token)
    return result


def _repeats(first: Token, second: Token) -> bool:
    """Scribes guard a number by giving it in words and in figures."""
    if not first.kind is second.kind is Kind.NUMBER:
        return False
    return first.value[:2] == second.value[:2] and bool(first.value.digits) != bool(second.value.digits)


def _whole_number(tokens: list[Token], start: int) -> tuple[Token, int]:
    first = last = tokens[start]
    parts, ordinal, index = [first.value.low], first.value.ordinal, start + 1
    while True:
        joined = _is_joiner(at(tokens, index), at(tokens, index + 1))
        word = at(tokens, index + joined)
        if word.text == _TURKISH_TEN and last.text in _TURKISH_HUNDREDS:
            word = _TEN
        longer = _with_word(parts, word, joined) if _may_continue(last, word, joined) else None
        if longer is None:
            break
        parts, last, index = longer, word, index + joined + 1
        ordinal = ordinal or word.value.ordinal
    if last is first:
        return first, index
    return Token(Kind.NUMBER, Number(sum(parts), sum(parts), 0, ordinal), first.text, first.tight), index


def _is_joiner(token: Token, following: Token) -> bool:
    """ "And", or the "after" of "بعد الألف"."""
    says_after = token.text in AFTER and is_number_word(following) and following.value.low >= 100
    return token.kind is Kind.AND or says_after


def _may_continue(last: Token, word: Token, joined: bool) -> bool:
    if word.kind is not Kind.NUMBER or word.value.low != word.value.high:
        return False
    if last.value.ordinal and last.text.isascii():  # only in Arabic does an ordinal lead
        return False
    words = [one for one in (last, word) if is_number_word(one)]
    # Figures are completed only by hundreds or thousands: "٤٥ وألف", "هزار و ۲۸۰".
    return len(words) == 2 or (joined and len(words) == 1 and words[0].value.low >= 100)


def _with_word(parts: list[int], word: Token, joined: bool) -> list[int] | None:
    value = word.value.low
    is_added_thousand = word.text == _ARABIC_THOUSAND
    if value in (100, 1000) and not (joined or is_added_thousand) and parts[-1] < 20:  # "four hundred"
        return [*parts[:-1], parts[-1] * value]
    teen = value == 10 and parts[-1] < 10 and not word.text.isascii()  # Arabic "three ten"
    filled = {place for part in parts for place in _places(part)}
    if not teen and filled & _places(value):
        return None
    twenty_first = value == 20 and parts[-1] < 10 and word.text.startswith("عشر")  # may lack its "and"
    return (
        [*parts, value] if teen or twenty_first or joined or is_added_thousand or value < parts[-1] else None
    )


def _places(value: int) -> set[int]:
    if 10 <= value < 20:
        return {0, 1}
    return {place for place, digit in enumerate(reversed(str(value))) if digit != "0"}
