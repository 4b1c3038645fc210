"""A date as it stands in running text."""

from dataclasses import dataclass

from calendars.core.reading import Reading


@dataclass(frozen=True, slots=True)
class Mention:
    """`text` is the passage from `start` up to `end`, as it stands.

    `wording` is what `parse` was given: the same, but without words that the grammar passed over.
    An ambiguous mention has no `reading`, and its `candidates` instead.
    """

    start: int
    end: int
    text: str
    reading: Reading | None
    candidates: tuple[Reading, ...] = ()
    wording: str = ""
    event: str = ""  # what the words before it say happened then: one of EVENTS, or nothing


# A scribe's "finished" and a cataloguer's "dated" are both "written".
EVENTS = ("written", "composed", "born", "died", "owned")
