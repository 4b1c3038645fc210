"""A record's text as the word index holds it. Both databases get the same words, already cut and folded.

The words stand in their order, so that a phrase can be checked. Before them come marked words that no one
can type. All of this is stored: a change here needs a migration that derives every record's words again.
"""

import hashlib
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain, pairwise
from typing import NamedTuple

from archive.text import spellings
from calendars.names.folding import fold

_WORD = re.compile(r"[^\W_]+")
_LEADING_ZEROS = re.compile(r"(?<!\d)0+(?=\d)")
NON_JOINER, _ARTICLE = "\u200c", "ال"
_LONGEST = 60
_MAX_BYTES = 600_000  # PostgreSQL's limit for one record's words is a megabyte, overhead included
_MOST_MARKS = 5000
_BREAK = "|"  # between two texts, so that no phrase runs from one into the next
IN_TITLE, LOOSELY, _SHELFMARK, _SUBJECT = "†", "¬", "‡", "¤"
_CHOICE = "¦"
# Each word of a private text is stored behind the mark of its record's kind, and only its staff ask for that.
FOR_STAFF = {"document": "§", "event": "¢"}
_MAX_PRIVATE_BYTES = 200_000
# Marked words also name the periods that a record's datings touch. A search for words within a span of days
# asks for them too, and so leaves most records with those words unopened.
_PERIOD, _PERIOD_DAYS, _ANY_PERIOD = "¶", 8192, "¶any"
_MOST_PERIODS, _MOST_PERIODS_SOUGHT = 8, 24

Range = tuple[int | None, int | None]


class Texts(NamedTuple):
    texts: list[str]
    choices: list[tuple[str, str]]  # of the archive's own fields, each as its name and value


def words_of(text: str) -> list[str]:
    folded = text.lower().replace("'", "").replace("`", "") if text.isascii() else fold(text)
    words = _WORD.findall(folded)
    return [word[:_LONGEST] for word in words] if max(map(len, words), default=0) > _LONGEST else words


def indexed(
    title: str,
    shelfmarks: Iterable[str],
    subjects: Sequence[str],
    texts: Iterable[str],
    ranges: Iterable[Range],
    choices: Iterable[tuple[str, str]] = (),
) -> str:
    """`shelfmarks` are a record's shelfmark and identifier, and `texts` all else that finds it."""
    title_words = words_of(title)
    marks = [IN_TITLE + word for word in title_words]
    marks += [subject_word(subject) for subject in subjects]
    marks += [choice_word(*choice) for choice in choices]
    for first, last in ranges:
        marks += _period_words(first, last, _MOST_PERIODS) or [_ANY_PERIOD]
    lines = [title_words]
    for shelfmark in filter(None, shelfmarks):
        lines.append(words_of(shelfmark))
        marks += [shelfmark_word(shelfmark)] if not shelfmark.isdecimal() else []
    others = [text for text in (*subjects, *texts) if text]
    lines += map(words_of, others)
    distinct = dict.fromkeys(chain.from_iterable(lines))
    marks += filter(None, map(_stand_in, distinct))
    if not spellings.COMPOUNDING.isdisjoint(distinct):
        marks += _compounds(lines)
    for text in (title, *others):
        if NON_JOINER in text:
            marks += words_of(text.replace(NON_JOINER, " "))
    marks = [mark for mark in dict.fromkeys(marks) if mark not in distinct]
    joined = f" {_BREAK} ".join(" ".join(line) for line in ([_BREAK, *marks], *lines) if line) + f" {_BREAK}"
    if len(joined) * 4 < _MAX_BYTES or len(joined.encode()) < _MAX_BYTES:
        return joined
    once = " ".join([_BREAK, *marks[:_MOST_MARKS], *distinct])  # a phrase may then be missed, but not a word
    return once.encode()[:_MAX_BYTES].decode(errors="ignore").strip()


def for_staff(kind: str, private: Texts) -> str:
    """The words of a record's private texts, to follow its others."""
    if not private.texts:
        return ""
    own = indexed("", (), (), private.texts, (), private.choices).split()
    marked = " ".join(word if word == _BREAK else FOR_STAFF[kind] + word for word in own)
    return " " + marked.encode()[:_MAX_PRIVATE_BYTES].decode(errors="ignore")


@lru_cache(maxsize=65536)
def _stand_in(word: str) -> str:
    """What else a word is found by: itself without the Arabic article, or the outline of its spellings."""
    if word.startswith(_ARTICLE) and len(word) > 4:
        return word[len(_ARTICLE) :]
    outline = spellings.outline(word)
    return LOOSELY + outline if outline != word else ""


def _compounds(lines: list[list[str]]) -> list[str]:
    """ "شاه نامه" and "Shah-nama" as one word."""
    return [
        LOOSELY + spellings.outline(first + second)
        for line in lines
        for first, second in pairwise(line)
        if spellings.are_compound(first, second)
    ]


def shelfmark_word(shelfmark: str) -> str:
    """The same however it is spaced and punctuated."""
    return _SHELFMARK + "".join(_LEADING_ZEROS.sub("", word) for word in words_of(shelfmark))[-_LONGEST:]


def subject_word(subject: str) -> str:
    return _SUBJECT + "".join(words_of(subject))[: 4 * _LONGEST]


def choice_word(name: str, value: str) -> str:
    return _CHOICE + hashlib.blake2b(f"{name}\0{value}".encode(errors="replace"), digest_size=8).hexdigest()


def period_words(first: int, last: int) -> list[str]:
    """Every record whose range touches these days has one of them. Empty if they are too many to help."""
    periods = _period_words(first, last, _MOST_PERIODS_SOUGHT)
    return [*periods, _ANY_PERIOD] if periods else []


def _period_words(first: int | None, last: int | None, most: int) -> list[str]:
    if first is None or last is None:
        return []
    numbers = range(max(first, 0) // _PERIOD_DAYS, max(last, 0) // _PERIOD_DAYS + 1)
    return [f"{_PERIOD}{number}" for number in numbers] if len(numbers) <= most else []
