"""Words and numbers that could be part of a date, but here are prose: sizes, references, names, verbs."""

import re

from calendars.finding import cues
from calendars.finding.terms import NUMBERS, Term, term_at
from calendars.parsing.tokens import Kind
from calendars.parsing.vocabulary.formulas import VERBS_AND_LABELS
from calendars.parsing.words.lexicon import simplify
from calendars.parsing.words.numerals import AFTER

_FRAMES = frozenset(simplify(word).replace(" ", "") for word in VERBS_AND_LABELS)
_ROMAN = re.compile("(?:[ivx]+|[IVXLCDM]+)(?:e|er|ème|th)?")
_MAY_TOUCH_FIGURES = (
    Kind.ERA,
    Kind.SUFFIX,
    Kind.MONTH,
    Kind.CIRCA,
    Kind.UNIT,
    Kind.CENTURY_MARK,
    Kind.SIGLUM,
)
_YEAR_STROKE = "سه"  # "سنة" drawn in one stroke; in Persian also "three"
_AIDS = "ایدز"  # the Ides, but for their madda
_END_MARK = "م"  # for "tamma"; a scribe repeats it


def set_prose_apart(terms: list[Term]) -> None:
    for index, term in enumerate(terms):
        if term.word in cues.LABELS or term.word in cues.LABELS_OF_PARTS or term.text in cues.LABEL_SIGNS:
            _claim_reference(terms, index)
        if term.word == _YEAR_STROKE and term_at(terms, index + 1).figures:
            term.kind, term.value, term.token = Kind.UNIT, "year", None
        if term.kind is not None and (term.text == _AIDS or _is_prose(terms, index)):
            term.kind = None
    _join_number_words(terms)


def _claim_reference(terms: list[Term], label: int) -> None:
    """The label, and all that is written in one piece after it: "fol. 12a.15"."""
    start = label + 1 + (term_at(terms, label + 1).text in ".:")
    number = term_at(terms, start)
    if not number.figures or (terms[label].word in cues.LABELS_OF_PARTS and number.is_year):
        return
    if terms[label].may_mean(Kind.SIGLUM) and term_at(terms, label - 1).is_small:
        return
    terms[label].kind = number.kind = None
    for term in terms[start + 1 : start + 12]:
        if not (term.tight and (term.figures or term.text.isascii())) or term.text in "()[],;":
            break
        term.kind = None


def _is_prose(terms: list[Term], index: int) -> bool:
    term, before, after = terms[index], term_at(terms, index - 1), term_at(terms, index + 1)
    if term.kind in NUMBERS:
        return _is_measured(before, after) or _is_no_number(term, before, after)
    if term.kind is Kind.MONTH and _follows_title(terms, index):
        return True
    if term.is_guess and before.word in cues.LABELS:  # "MS Marsh 123"
        return True
    if term.word in cues.PLAIN_NAMES and term.text.islower():
        return not (before.figures or (after.figures and term.kind is Kind.SEASON) or after.word == "of")
    if term.kind is Kind.ERA:
        return _is_no_era(term, before, after)
    return term.kind is Kind.FILLER and term.word in _FRAMES


def _is_measured(before: Term, after: Term) -> bool:
    is_reckoned = cues.ARITHMETIC & {before.word or before.text, after.word or after.text}
    return bool(is_reckoned) or after.word in cues.MEASURES or after.text == "%"


def _is_no_number(number: Term, before: Term, after: Term) -> bool:
    """Figures that touch Latin letters are a shelfmark's, and "mix" is no Roman numeral."""
    if number.figures:
        if number.is_year and after.tight and after.kind is Kind.MONTH and after.word.isascii():
            return True  # "343ab" is a folio; only a day has its month written onto it
        touching = [before] * number.tight + [after] * after.tight
        return any(
            one.word.isascii() and one.word and not any(map(one.may_mean, _MAY_TOUCH_FIGURES))
            for one in touching
        )
    if number.is_roman:
        return not _ROMAN.fullmatch(number.text)
    if number.token is None or number.token.meanings:
        return False
    return not (before.is_year_word or after.kind is Kind.MONTH)  # Hebrew letters with no sign on them


def _follows_title(terms: list[Term], index: int) -> bool:
    before = term_at(terms, index - 1)
    is_abbreviated = before.text == "." and len(term_at(terms, index - 2).word) <= 3
    title = term_at(terms, index - 2) if is_abbreviated else before
    return title.word in cues.BEFORE_NAMES and not (title.word == "b" and term_at(terms, index + 1).figures)


def _is_no_era(mark: Term, before: Term, after: Term) -> bool:
    if mark.word in cues.LABELS:  # "MS"
        return not before.is_year
    if mark.word == _END_MARK:
        return _END_MARK in (before.word, after.word)
    leads = after.kind in (*NUMBERS, Kind.MONTH) and before.kind in (None, Kind.DOT)
    if leads and mark.word not in cues.LEADING_ERAS:
        return True
    is_plain_word = mark.word in cues.CAPITAL_ERAS and not (mark.text.isupper() or mark.is_phrase)
    return is_plain_word and not (before.is_small and mark.may_mean(Kind.SIGLUM))


def _join_number_words(terms: list[Term]) -> None:
    """A number in words becomes one term, so that no date begins or ends in the middle of it."""
    joined: list[Term] = []
    for term in terms:
        last, earlier = term_at(joined, len(joined) - 1), term_at(joined, len(joined) - 2)
        if _is_in_words(term) and _is_in_words(last):
            _extend(last, term)
        elif _is_in_words(term) and _is_in_words(earlier) and _joins_numbers(last, term):
            joined.pop()
            _extend(earlier, term)
        else:
            joined.append(term)
    terms[:] = joined


def _is_in_words(term: Term) -> bool:
    return term.kind is Kind.NUMBER and term.may_mean(Kind.NUMBER)


def _joins_numbers(between: Term, following: Term) -> bool:
    is_hyphen = between.kind is Kind.DASH and between.tight and following.tight
    return between.kind is Kind.AND or is_hyphen or (between.word in AFTER and following.is_year)


def _extend(number: Term, more: Term) -> None:
    number.stop, number.is_year = more.stop, number.is_year or more.is_year
    number.value = max(number.value, more.value)
