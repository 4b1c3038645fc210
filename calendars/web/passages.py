"""The dates in a visitor's text, within limits that keep an answer to a size worth reading."""

from collections.abc import Iterator, Sequence
from typing import Any

from django.utils.translation import gettext as _

from calendars import DateError, Mention, Note, conversion, find, registry
from calendars.messages import Kind
from calendars.web.language import current_language
from calendars.web.numbers import counted

MAX_LENGTH = 20_000  # set by a text of little but numbers and months; prose is read many times faster
MAX_CRESCENT_LENGTH = 1_000  # each date that is read in such a calendar needs the moon's position
MAX_DATES = 1_000  # in the usual calendars

Described = dict[str, Any]


def dates_in(text: str, calendar: str | None, to: Sequence[str]) -> list[Described]:
    """The mentions, described in the reader's language. Raises DateError beyond a limit."""
    for name in to:
        registry.get(name)  # a wrong name is refused even if the text has no date
    _check_length(text, calendar)
    mentions = find(text, calendar)
    _check_work(mentions, to)
    return [conversion.describe_mention(one, to, current_language()) for one in mentions]


def pieces(text: str, mentions: Sequence[Described]) -> Iterator[tuple[str, Described | None]]:
    """The whole text in order, each piece with the mention that it is, if any."""
    position = 0
    for mention in mentions:
        yield text[position : mention["start"]], None
        yield mention["text"], mention
        position = mention["end"]
    yield text[position:], None


def _check_length(text: str, calendar: str | None) -> None:
    if calendar and registry.get(calendar).predicted:
        limit = MAX_CRESCENT_LENGTH
        message = _(
            "The text has %(count)s characters, and in a crescent calendar at most %(limit)s are read "
            "at once. Give it in parts, or choose the tabular Hijri calendar."
        )
    else:
        limit = MAX_LENGTH
        message = _(
            "The text has %(count)s characters, and at most %(limit)s are read at once. Give it in parts."
        )
    if len(text) > limit:
        raise _beyond_limit("too-long", message, len(text), limit)


def _check_work(mentions: list[Mention], to: Sequence[str]) -> None:
    usual_cost = len(conversion.DEFAULT_TARGETS)
    limit = max(MAX_DATES * usual_cost // max(sum(map(conversion.cost, to)), usual_cost), 1)
    readings = sum(len(one.candidates) or 1 for one in mentions)
    if readings > limit:
        message = _(
            "The text has %(count)s dates, counting each reading of an ambiguous one, and at most "
            "%(limit)s are converted to these calendars at once. Give it in parts."
        )
        raise _beyond_limit("too-many-dates", message, readings, limit)


def _beyond_limit(code: str, message: str, count: int, limit: int) -> DateError:
    """The message is in the reader's language already, so it stands as the one that all fall back on."""
    text = message % {"count": counted(count), "limit": counted(limit)}
    return DateError(Note.from_dict({"kind": Kind.ERROR, "code": code, "en": text}))
