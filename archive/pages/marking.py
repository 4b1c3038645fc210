"""The dates in a record's own texts, marked for its page.

The work is bounded for the page as a whole. The shortest texts are served first, and of one that is too long
the two ends are kept, since that is where a deed or a book is dated.
"""

import unicodedata
from collections import Counter
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

from django.urls import reverse
from django.utils.http import urlencode

import calendars
from archive.models import Record
from calendars import DateError, Mention, conversion, parsing
from calendars.web import passages
from calendars.web.language import current_language

MAX_CHARACTERS = passages.MAX_LENGTH
MAX_MARKS = 200
_SAMPLE = 2000  # the characters that a text's script is judged by


@dataclass(frozen=True)
class MarkedText:
    pieces: list[tuple[str, passages.Described | None]]
    mentions: list[passages.Described]
    is_partly_marked: bool


class _Stretch(NamedTuple):
    """Part of a text. A date near a cut may have lost words to it, so it is not trusted."""

    text: str
    start: int
    cut_before: bool = False
    cut_after: bool = False


def marked_texts(record: Any, display: tuple[str, ...]) -> dict[str, Any]:
    """The record's description, sections and transcription, from a record loaded `with_parts`."""
    sections = record.loaded_sections
    texts = [record.transcription, record.description, *(section.text for section in sections)]
    known = _calendars_of(record)
    hints = [_hint(text, known, is_transcription=index == 0) for index, text in enumerate(texts)]
    lengths = _shares([len(text) for text in texts], MAX_CHARACTERS)
    found = _find_all(tuple(map(_stretches, texts, lengths)), tuple(hints))
    counts = _shares([len(mentions) for mentions in found], _marks_allowed(found, display))
    marked = []
    for index, text in enumerate(texts):
        shown = _ends(found[index], counts[index])
        mentions = [_described(one, f"date-{index}-{one.start}", hints[index], display) for one in shown]
        is_partly_marked = lengths[index] < len(text) or len(shown) < len(found[index])
        marked.append(MarkedText(list(passages.pieces(text, mentions)), mentions, is_partly_marked))
    transcription, description, *others = marked
    return {
        "transcription": transcription,
        "description": description,
        "sections": list(zip(sections, others, strict=True)),
    }


def _calendars_of(record: Record) -> list[calendars.Calendar]:
    """Those of its datings, the preferred one first. The sky and the attested tables count as plain Hijri."""
    known = []
    for name in filter(None, (dating.wording_calendar for dating in record.all_datings)):
        try:
            calendar = calendars.get(name)
        except DateError:
            continue
        is_observed = calendar.predicted or calendar.id.startswith("hijri-attested")
        known.append(calendars.get("hijri") if is_observed else calendar)
    return known


def _hint(text: str, known: list[calendars.Calendar], is_transcription: bool) -> str | None:
    """The calendar of a date that names none, where the record leaves little doubt.

    A Christian dating of a text in Arabic or Hebrew script is usually the cataloguer's conversion. In a
    cataloguer's English about a Hijri or Seleucid document, a bare year may be of either era.
    """
    eastern = [one.id for one in known if one.family != "christian"]
    if _is_mostly_right_to_left(text):
        return eastern[0] if eastern else None
    if known and (is_transcription or not eastern):
        return known[0].id
    return None


def _is_mostly_right_to_left(text: str) -> bool:
    directions = Counter(map(unicodedata.bidirectional, text[:_SAMPLE]))
    return directions["AL"] + directions["R"] > directions["L"]


def _marks_allowed(found: list[list[Mention]], display: tuple[str, ...]) -> int:
    """Fewer where each costs more: for its several readings, or for the calendars that it is shown in."""
    readings = [len(one.candidates) or 1 for mentions in found for one in mentions]
    readings_each = sum(readings) / len(readings) if readings else 1
    calendars_cost = max(sum(map(conversion.cost, display)) / len(conversion.DEFAULT_TARGETS), 1)
    return int(MAX_MARKS / (readings_each * calendars_cost))


def _shares(needs: list[int], total: int) -> list[int]:
    shares = [0] * len(needs)
    for index in sorted(range(len(needs)), key=needs.__getitem__):
        shares[index] = min(needs[index], total)
        total -= shares[index]
    return shares


def _stretches(text: str, length: int) -> tuple[_Stretch, ...]:
    if len(text) <= length:
        return (_Stretch(text, 0),)
    half = length // 2
    tail = len(text) - half
    return _Stretch(text[:half], 0, cut_after=True), _Stretch(text[tail:], tail, cut_before=True)


@lru_cache(maxsize=64)
def _find_all(texts: tuple[tuple[_Stretch, ...], ...], hints: tuple[str | None, ...]) -> list[list[Mention]]:
    return [
        [mention for stretch in stretches for mention in _find(stretch, hint)]
        for stretches, hint in zip(texts, hints, strict=True)
    ]


def _find(stretch: _Stretch, hint: str | None) -> list[Mention]:
    first = parsing.MAX_LENGTH if stretch.cut_before else 0
    last = len(stretch.text) - (parsing.MAX_LENGTH if stretch.cut_after else 0)
    return [
        replace(one, start=stretch.start + one.start, end=stretch.start + one.end)
        for one in calendars.find(stretch.text, hint)
        if first <= one.start and one.end <= last
    ]


def _ends(mentions: list[Mention], count: int) -> list[Mention]:
    from_start = count // 2
    return mentions[:from_start] + mentions[len(mentions) - (count - from_start) :]


def _described(mention: Mention, id: str, hint: str | None, display: tuple[str, ...]) -> passages.Described:
    described = conversion.describe_mention(mention, display, current_language())
    for candidate in described["candidates"]:
        candidate["search"] = _search_for(candidate["wording"], candidate["calendar"])
    return {**described, "id": id, "search": _search_for(mention.wording, hint)}


def _search_for(wording: str, calendar: str | None) -> str:
    query = {"date": wording, "calendar": calendar} if calendar else {"date": wording}
    return f"{reverse('search')}?{urlencode(query)}"
