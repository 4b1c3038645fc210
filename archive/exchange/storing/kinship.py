"""Whether an entry and a record that share an identifier are the same thing."""

import re
from collections.abc import Callable
from difflib import SequenceMatcher
from functools import lru_cache

from archive.exchange.entry import Entry, Values
from archive.records.merging import ABSENT, EXTRA, flat
from calendars.names.folding import fold

_TEXTS = ("title", "shelfmark", "description", "transcription")
_ALIKE_IN_ONE_FILE = 0.5  # the share of the shorter text's words that its revision needs
_MISSPELT = 0.8  # the share of its letters that a word keeps
_WORD = re.compile(r"[^\W_]+")


def features(values: Values) -> dict[str, str]:
    """What tells one record from another, in what a source gave or in a record's state."""
    collection = values.get("collection") or ""
    datings = values.get("datings") or [{}]
    found = {name: values.get(name, "") for name in _TEXTS}
    if not any(found.values()):
        extra = flat(values).items()
        found = {name: str(value) for name, value in extra if name.startswith(EXTRA) and value != ABSENT}
    found["date"] = datings[0].get("text") or datings[0].get("conversion_text", "")
    found["collection"] = collection["name"] if isinstance(collection, dict) else collection
    return {name: text for name, text in found.items() if text}


def compare(entry: Entry, known: dict[str, str], is_same_file: bool) -> dict[str, bool]:
    """For each feature that both have, whether they agree in it. Only one file may reword a text."""
    own = features(entry.values)
    agreed = {name: _agree(name, own[name], known[name], is_same_file) for name in own.keys() & known.keys()}
    if "shelfmark" in known and key_of(known["shelfmark"]) in map(key_of, entry.shelfmarks):
        agreed["shelfmark"] = True
    return agreed


def is_unrelated(agreed: dict[str, bool]) -> bool:
    """Whether two features speak against it and none for it, or only a title, as many are called "Letter"."""
    against = {name for name, same in agreed.items() if not same}
    if agreed.get("shelfmark") and "collection" not in against:
        return False
    in_favour = agreed.keys() - against - {"collection"}
    if "collection" in against:  # every library has a "MS 1"
        in_favour -= {"shelfmark"}
    return (len(against) >= 2 and not in_favour) or (
        against >= {"shelfmark", "date"} and in_favour <= {"title"}
    )


def is_rewritten(entry: Entry, agreed: dict[str, bool], is_repeated: Callable[[str], object]) -> bool:
    """Whether more features change than stay. One that stays counts only once in a file, as "Letter" may."""
    against = sum(not same for same in agreed.values())
    if not against:
        return False
    staying = [f"{name} {text}" for name, text in features(entry.values).items() if agreed.get(name)]
    return against > sum(not (one.startswith("collection ") or is_repeated(one)) for one in staying)


def is_kin(agreed: dict[str, bool], is_same_file: bool) -> bool:
    """Whether it is the same thing, for an identifier that is unique only in its file and so says little."""
    if agreed.get("shelfmark") is False:
        return is_same_file and len(agreed) > 2 and sum(not same for same in agreed.values()) == 1
    return not is_unrelated(agreed) and (
        is_same_file or agreed.get("shelfmark") or agreed.get("title", False)
    )


def are_similar(first: str, second: str) -> bool:
    """Whether one title is the other respelt or lengthened: it has all its words, and the same numbers."""
    shorter, longer = sorted((words_of(first), words_of(second)), key=len)
    if not shorter or {word for word in shorter ^ longer if any(map(str.isdigit, word))}:
        return False
    return all(any(_is_respelt(word, other) for other in longer - shorter) for word in shorter - longer)


@lru_cache(maxsize=4096)
def words_of(text: str) -> frozenset[str]:
    return frozenset(_WORD.findall(fold(text)))


def key_of(text: str) -> str:
    """The text without its case, spaces and signs."""
    return "".join(_WORD.findall(fold(text)))


@lru_cache(maxsize=4096)
def _is_respelt(word: str, other: str) -> bool:
    return SequenceMatcher(None, word, other).ratio() >= _MISSPELT


def _agree(name: str, first: str, second: str, is_same_file: bool) -> bool:
    if first == second or key_of(first) == key_of(second):
        return True
    if not is_same_file or name not in ("title", "description", "transcription"):
        return False
    ours, theirs = (set(_WORD.findall(fold(text))) for text in (first, second))
    return len(ours & theirs) >= _ALIKE_IN_ONE_FILE * min(len(ours), len(theirs))
