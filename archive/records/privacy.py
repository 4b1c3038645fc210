"""Take private words out of a state that was stored before anything could be private."""

import re
from collections.abc import Iterable

from archive.models import access
from archive.records.states import State

_TEXTS = ("title", "description", "transcription", "shelfmark")


def without(state: State, private: Iterable[str]) -> State:
    """The state with these texts cut out of all its public ones, however their words are spaced."""
    phrases = sorted({r"\s*".join(map(re.escape, text.split())) for text in private} - {""}, key=len)
    if not phrases:
        return state
    pattern = re.compile(rf"[ \t]*(?<!\w)(?:{'|'.join(reversed(phrases))})(?!\w)")

    def cut(text: str) -> str:
        if not pattern.search(text):
            return text
        return "\n".join(
            line for line in pattern.sub("", text).splitlines() if re.search(r"\w", line)
        ).strip()

    sections = [one if one["private"] else one | {"text": cut(one["text"])} for one in state["sections"]]
    extra = {name: cut(value) if isinstance(value, str) else value for name, value in state["extra"].items()}
    return {
        **state,
        **{name: cut(state[name]) for name in _TEXTS},
        "sections": [one for one in sections if one["text"]],
        "subjects": [*filter(None, map(cut, state["subjects"]))],
        "extra": {name: value for name, value in extra.items() if value or value == state["extra"][name]},
    }


def as_closed(old: State, now: State) -> State:
    """An old state with the private sections and the terms of access that its record has now."""
    private = [one for one in now["sections"] if one["private"]]
    state = without(old, (line for one in private for line in one["text"].splitlines()))
    return state | {"sections": state["sections"] + private} | {name: now[name] for name in access.STATED}
