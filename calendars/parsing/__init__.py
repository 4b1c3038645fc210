"""Read a date as its source wrote it.

text -> scanner, context, numeric -> tokens
     -> statement, clause         -> what is said, with no calendar in mind
     -> inference, variants       -> the calendars it can be in
     -> spans, days, periods      -> the days it means in each
     -> equivalents, animals      -> one reading, or a refusal with the candidates
"""

import re
from collections.abc import Iterator

from calendars import registry
from calendars.formatting import format_reading
from calendars.messages import DateError, Note, assumption, conflict, refusal
from calendars.messages import Kind as NoteKind
from calendars.names import Label, names_in
from calendars.parsing import equivalents, periods, signs
from calendars.parsing.animals import meet_animals
from calendars.parsing.context import settle
from calendars.parsing.inference import calendars_for
from calendars.parsing.numeric import find_numeric_dates
from calendars.parsing.plain import read_plain
from calendars.parsing.scanner import scan
from calendars.parsing.spans import read_span
from calendars.parsing.statement import Statement, read_statements
from calendars.parsing.tokens import Kind, Token
from calendars.parsing.variants import variant_for
from calendars.parsing.vocabulary.entries import JALALI
from calendars.reading import Reading
from calendars.registry import Locality
from calendars.systems.base import Calendar

MAX_LENGTH = 500
_NOWHERE = Locality()
_DAY_NUMBER = re.compile(r"\s*JDN?\s*(\d{1,7})\s*", re.IGNORECASE)


def parse(text: str, calendar: str | None = None, *, place: Locality | None = None) -> Reading:
    """The days that a wording means. The calendar is a hint: an era or month in the text outranks it.

    Raises DateError, with `candidates` if the text is ambiguous.
    """
    if not isinstance(text, str):
        raise refusal("not-text")
    if len(text) > MAX_LENGTH:
        raise refusal("too-long", limit=MAX_LENGTH)
    hint = registry.get(calendar) if calendar else None
    if day := _DAY_NUMBER.fullmatch(text):
        system = hint if hint and not hint.lunar else registry.get("christian")
        return periods.one_day(system, int(day[1]))
    plainly_hinted = hint and not _is_called_jalali(calendar) and place in (None, _NOWHERE)
    reading = read_plain(text, hint) if hint and plainly_hinted else None
    return reading or read_by_grammar(text, calendar, place)


def read_by_grammar(text: str, calendar: str | None, place: Locality | None = None) -> Reading:
    hint = registry.get(calendar) if calendar else None
    notes: list[Note] = []
    tokens = settle(scan(text, notes))
    if animals := [token.value for token in tokens if token.kind is Kind.ANIMAL]:
        tokens = [token for token in tokens if token.kind is not Kind.ANIMAL]
        if not any(token.kind is Kind.NUMBER for token in tokens):
            raise refusal("no-year")
    tokens = find_numeric_dates(tokens, hint, notes)
    if _is_called_jalali(calendar) and all(token.kind is not Kind.ERA for token in tokens):
        tokens.append(Token(Kind.ERA, JALALI))  # as a calendar's name, the word is no clearer than in a date
    readings: list[Reading] = []
    errors: list[DateError] = []
    for variant in _variants(tokens):
        try:
            readings += _read(read_statements(variant, hint), hint, place)
        except DateError as error:
            errors.append(error)
    if not readings:
        raise errors[0]
    if animals:
        readings = meet_animals(readings, animals)
    return _only([periods.noted(reading, *notes) for reading in readings])


def _is_called_jalali(calendar: str | None) -> bool:
    return bool(calendar and registry.as_hint(calendar) == registry.JALALI)


def _variants(tokens: list[Token]) -> Iterator[list[Token]]:
    """One writer keeps to one order, so all the choices in a text go the same way."""
    if not any(token.kind is Kind.CHOICE for token in tokens):
        yield tokens
        return
    for side in (0, 1):
        yield [
            one for token in tokens for one in (token.value[side] if token.kind is Kind.CHOICE else [token])
        ]


def _read(statements: list[Statement], hint: Calendar | None, place: Locality | None) -> list[Reading]:
    original, *others = _original_first(statements, hint)
    candidates = _readings(original, hint, place)
    for other in others:
        try:
            options = _equivalent_readings(other, hint, place)
        except DateError as error:
            candidates = [
                periods.noted(c, conflict("equivalent-unread", reason=error.note)) for c in candidates
            ]
            continue
        link = other[0].link.kind if other[0].link else None
        if link is Kind.TO or (link is Kind.DASH and all(equivalents.is_far(c, options) for c in candidates)):
            ends = _readings(other, None, place)
            candidates = [equivalents.span_across(start, end) for start in candidates for end in ends][:12]
        else:
            candidates = [
                equivalents.cross_check(c, options) for c in equivalents.agreeing(candidates, [options])
            ]
    return candidates


def _original_first(statements: list[Statement], hint: Calendar | None) -> list[Statement]:
    """The first date is the original, unless only a later one is in the calendar named."""
    if (
        hint is None
        or len(statements) == 1
        or any(s[0].link and s[0].link.kind is Kind.TO for s in statements)
    ):
        return statements

    def foreign(statement: Statement) -> bool:
        try:
            return all(calendar is not hint for calendar, _ in calendars_for(statement, hint))
        except DateError:
            return True

    marked = [s for s in statements[1:] if (s[-1].era or s[-1].months) and not foreign(s)]
    unmarked_first = not (statements[0][-1].era or statements[0][-1].months)
    if marked and (foreign(statements[0]) or unmarked_first):
        return [marked[0], *(statement for statement in statements if statement is not marked[0])]
    return statements


def _readings(statement: Statement, hint: Calendar | None, place: Locality | None) -> list[Reading]:
    readings = signs.in_lunar_year(statement, hint)
    if readings and statement[0].era:
        return readings
    errors: list[DateError] = []
    for calendar, assumed in calendars_for(statement, hint):
        try:
            variant, remarks = variant_for(calendar, statement, place)
            readings += [periods.noted(one, *assumed, *remarks) for one in read_span(statement, variant)]
        except DateError as error:
            if error.code == "short-year":  # doubt about the year rules no calendar out
                raise
            errors.append(error)
    if not readings:
        raise errors[0]
    return readings


def _equivalent_readings(
    statement: Statement, hint: Calendar | None, place: Locality | None
) -> list[Reading]:
    """Every way to take an equivalent. Its writer may have had either Christian calendar in mind."""
    options: list[Reading] = []
    errors: list[DateError] = []
    for calendar in dict.fromkeys((None, hint, registry.get("gregorian"), registry.get("julian"))):
        try:
            options += _readings(statement, calendar, place)
        except DateError as error:
            errors.append(error)
    if not options:
        raise errors[0]
    return options


def _only(readings: list[Reading]) -> Reading:
    """The one reading. Between those in one calendar, a weekday or an impossible year may decide."""
    if len(readings) == 1:
        return readings[0]
    best_last = sorted(readings, key=lambda one: one.has_conflict)[::-1]
    distinct = sorted({(one.earliest, one.latest): one for one in best_last}.values(), key=readings.index)
    likely = [one for one in distinct if all(note.code != "unusual-year" for note in one.notes)] or distinct
    sound = [one for one in likely if not one.has_conflict]
    if len(likely) == 1:
        return likely[0]
    if len(sound) == 1 and len({one.calendar for one in likely}) == 1:
        return periods.noted(sound[0], assumption("only-consistent"))
    listed = Label(
        lambda language: names_in(language).semicolon.join(
            format_reading(one, language=language) for one in likely
        )
    )
    raise DateError(Note.of(NoteKind.ERROR, "ambiguous", readings=listed), candidates=likely)
