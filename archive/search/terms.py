"""What was typed in the words box, as conditions on the words of `archive.text.words`."""

import re
from typing import NamedTuple

from archive.text import spellings, words

_TYPED = re.compile(r"[\"“„«]([^\"“”«»]*)[\"”“»]|([^\s*]+)(\*?)")


class Word(NamedTuple):
    text: str
    is_prefix: bool = False


class AllOf(NamedTuple):
    parts: tuple["Condition", ...]


class AnyOf(NamedTuple):
    choices: tuple["Condition", ...]
    is_choice: bool = True  # so that it never equals an AllOf of the same conditions


Condition = Word | AllOf | AnyOf
Phrase = list[str]  # the forms in which it may be stored


def all_of(*parts: Condition) -> Condition:
    distinct = tuple(dict.fromkeys(parts))
    return distinct[0] if len(distinct) == 1 else AllOf(distinct)


def any_of(*choices: Condition) -> Condition:
    distinct = tuple(dict.fromkeys(choices))
    return distinct[0] if len(distinct) == 1 else AnyOf(distinct)


class Term(NamedTuple):
    """What stands between spaces, or between quotation marks. Punctuation cuts it into words."""

    words: tuple[str, ...]
    parted: tuple[str, ...]  # the same, cut at its non-joiners too
    is_prefix: bool = False  # its last word need only begin so
    is_quoted: bool = False

    def exactly(self, mark: str = "") -> Condition:
        return any_of(*(self._spelt(spelling, mark) for spelling in (self.words, self.parted)))

    def _spelt(self, spelling: tuple[str, ...], mark: str) -> Condition:
        *whole, last = spelling
        return all_of(*(Word(mark + word) for word in whole), Word(mark + last, self.is_prefix))

    def loosely(self) -> Condition:
        if self.is_quoted or self.is_prefix:
            return self.exactly()
        each = [all_of(*map(_any_spelling, spelling)) for spelling in (self.words, self.parted)]
        return any_of(*each, *([_any_spelling("".join(self.words))] if self.is_plain else []))

    @property
    def is_plain(self) -> bool:
        return not (self.is_quoted or self.is_prefix) and all(word.isalpha() for word in self.words)


def _any_spelling(word: str) -> Condition:
    if not word.isalpha():
        return Word(word)
    outline = spellings.outline(word)
    return any_of(Word(word), Word(outline), Word(words.LOOSELY + outline))


def read_terms(typed: str) -> list[Term]:
    terms = []
    for quoted, text, star in _TYPED.findall(typed):
        written = quoted or text
        if cut := tuple(words.words_of(written)):
            parted = cut if quoted else tuple(words.words_of(written.replace(words.NON_JOINER, " ")))
            terms.append(Term(cut, parted, bool(star), bool(quoted)))
    return list(dict.fromkeys(terms))


def phrases(terms: list[Term], marks: list[str]) -> list[Phrase]:
    """The index knows no positions, so these are looked for in the text of the records that it gives."""
    quoted = [term.words for term in terms if term.is_quoted and len(term.words) > 1]
    return [[" ".join(mark + word for word in phrase) for mark in ("", *marks)] for phrase in quoted]


def also_behind(marks: list[str], condition: Condition) -> Condition:
    """The condition with each word also as it stands in private texts, behind one of these marks."""
    if not marks:
        return condition
    if isinstance(condition, Word):
        return any_of(*(condition._replace(text=mark + condition.text) for mark in ("", *marks)))
    if isinstance(condition, AllOf):
        return all_of(*(also_behind(marks, part) for part in condition.parts))
    return any_of(*(also_behind(marks, choice) for choice in condition.choices))


def matching(terms: list[Term]) -> Condition:
    """Every term in some spelling, alone or joined to its neighbour; or the whole as a shelfmark."""
    each = []
    for index, term in enumerate(terms):
        pairs = [
            pair
            for pair in (terms[max(index - 1, 0) : index + 1], terms[index : index + 2])
            if len(pair) == 2
        ]
        joined = [
            "".join((*first.words, *second.words))
            for first, second in pairs
            if first.is_plain and second.is_plain
        ]
        each.append(any_of(term.loosely(), *map(_any_spelling, joined)))
    return any_of(all_of(*each), *_as_shelfmark(terms))


def by_relevance(terms: list[Term]) -> list[Condition]:
    """From the best kind of match to the weakest, which is `matching` itself."""
    exact = all_of(*(term.exactly() for term in terms))
    in_title = all_of(*(term.exactly(words.IN_TITLE) for term in terms))
    shelfmarks = _as_shelfmark(terms)
    return [*(all_of(one, exact) for one in shelfmarks), *shelfmarks, in_title, exact, matching(terms)]


def _as_shelfmark(terms: list[Term]) -> list[Condition]:
    if any(term.is_prefix for term in terms):
        return []
    return [Word(words.shelfmark_word(" ".join(word for term in terms for word in term.words)))]
