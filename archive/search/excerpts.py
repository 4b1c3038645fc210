"""A hit's matching words, in their context. The parts are plain text, for the page to escape and mark."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Any

from archive.search.query import Query
from archive.search.terms import read_terms
from archive.text import spellings
from archive.text.words import NON_JOINER, words_of

Parts = list[tuple[str, bool]]  # each text, and whether it is a match
_WORD = re.compile(
    r"[^\W_](?:[^\W_]|[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u200c\u200d]|['’‘`](?=\w))*"
)
_MOST_EXCERPTS = 2
_CONTEXT = 70  # characters on either side
_MOST_READ = 200_000  # characters of one record
_ELLIPSIS = "…"


class _Sought:
    def __init__(self, typed: str) -> None:
        terms = read_terms(typed)
        self.exact = {word for term in terms for word in (*term.words, *term.parted)}
        self.prefixes = tuple(term.words[-1] for term in terms if term.is_prefix)
        plain = [word for term in terms if term.is_plain for word in term.words]
        joined = [first + second for first, second in pairwise(plain)]
        self.outlines = set(map(spellings.outline, (*plain, *joined)))
        self.is_match = lru_cache(maxsize=8192)(self._is_match)

    def _is_match(self, written: str) -> bool:
        words = [*words_of(written), *words_of(written.replace(NON_JOINER, " "))]
        words += [word.removeprefix("ال") for word in words]
        return any(
            word in self.exact or word.startswith(self.prefixes) or spellings.outline(word) in self.outlines
            for word in words
        )

    def spans(self, text: str) -> Iterator[tuple[int, int]]:
        """Of each matching word, and of each pair that matches as one."""
        unmarked = None  # the word before
        for word in _WORD.finditer(text):
            before, unmarked = unmarked, None
            if self.is_match(word[0]):
                yield word.span()
            elif before and _may_compound(before[0], word[0]) and self.is_match(before[0] + word[0]):
                yield before.start(), word.end()
            else:
                unmarked = word


@lru_cache(maxsize=8192)
def _folded(written: str) -> str:
    return "".join(words_of(written))


def _may_compound(first: str, second: str) -> bool:
    return spellings.are_compound(_folded(first), _folded(second))


_sought = lru_cache(maxsize=16)(_Sought)


def marked(text: str, query: Query) -> Parts:
    return _cut(text, list(_sought(query.words).spans(text)) if query.words else [])


def of(record: Any, query: Query) -> list[Parts]:
    """From its texts but the title. The record must come from `with_parts`."""
    if not query.words:
        return []
    found: list[Parts] = []
    unread = _MOST_READ
    for text in filter(None, _texts(record)):
        text = text[:unread]
        unread -= len(text)
        if excerpt := _first_excerpt(text, _sought(query.words)):
            found.append(excerpt)
        if len(found) == _MOST_EXCERPTS:
            break
    return found


def _texts(record: Any) -> Iterator[str]:
    yield from (record.description, record.transcription)
    yield from (section.text for section in record.loaded_sections)
    yield "; ".join(record.subjects)
    yield from (" · ".join(filter(None, one.wording.splitlines())) for one in record.loaded_involvements)
    yield from (value for value in record.visible_extra.values() if isinstance(value, str))
    yield record.place.other_names if record.place else ""


def _first_excerpt(text: str, sought: _Sought) -> Parts:
    first = next(sought.spans(text), None)
    if first is None:
        return []
    start, end = max(first[0] - _CONTEXT, 0), min(first[1] + 2 * _CONTEXT, len(text))
    if start:
        start = text.find(" ", start, first[0]) + 1 or start
    if end < len(text):
        end = max(text.rfind(" ", first[1], end), first[1])
    window = text[start:end]
    parts = _cut(window, list(sought.spans(window)))
    return [*[(_ELLIPSIS, False)] * (start > 0), *parts, *[(_ELLIPSIS, False)] * (end < len(text))]


def _cut(text: str, spans: list[tuple[int, int]]) -> Parts:
    parts: Parts = []
    start = 0
    for first, last in spans:
        parts += [(text[start:first], False), (text[first:last], True)]
        start = last
    return [part for part in (*parts, (text[start:], False)) if part[0]]
