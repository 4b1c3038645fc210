"""Find the dates in running text."""

import re

from calendars.finding.mention import Mention
from calendars.messages import DateError, refusal
from calendars.parsing import parse

__all__ = ["MAX_TEXT_LENGTH", "Mention", "find"]

MAX_TEXT_LENGTH = 1_000_000
_WORD = re.compile(r"[^\s.,;()]+")


def find(text: str, calendar: str | None = None) -> list[Mention]:
    """The dates in a text, in order. The calendar is a hint, as for `parse`."""
    if not isinstance(text, str):
        raise refusal("not-text")
    if len(text) > MAX_TEXT_LENGTH:
        raise refusal("too-long", limit=MAX_TEXT_LENGTH)
    words = list(_WORD.finditer(text))
    mentions = []
    for index, year in enumerate(words):
        if not (year[0].isdecimal() and len(year[0]) in (3, 4)):
            continue
        for first in words[max(index - 3, 0) : index]:
            start, end, wording = first.start(), year.end(), text[first.start() : year.end()]
            try:
                reading = parse(wording, calendar)
            except DateError as error:
                if not error.candidates:
                    continue
                mentions.append(Mention(start, end, wording, None, error.candidates, wording))
            else:
                mentions.append(Mention(start, end, wording, reading, (), wording, "written"))
            break
    return mentions
