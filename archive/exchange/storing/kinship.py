"""Whether an entry and a record that share an identifier are the same thing."""

import re

from archive.exchange.entry import Entry, Values
from calendars.names.folding import fold

# The share of the shorter text's words that the other needs. A file of the same name is likely a revision.
_ALIKE, _ALIKE_IN_ONE_FILE = 0.6, 0.5
_WORD = re.compile(r"[^\W_]+")


def features(values: Values) -> dict[str, str]:
    """What tells one record from another, in what a source gave or in a record's state."""
    collection = values.get("collection") or ""
    datings = values.get("datings") or [{}]
    found = {
        **{name: values.get(name, "") for name in ("title", "shelfmark", "description")},
        "date": datings[0].get("text") or datings[0].get("conversion_text", ""),
        "collection": collection["name"] if isinstance(collection, dict) else collection,
    }
    return {name: text for name, text in found.items() if text}


def compare(entry: Entry, known: dict[str, str], is_same_file: bool) -> dict[str, bool]:
    """For each feature that both have, whether they agree in it."""
    own, share = features(entry.values), _ALIKE_IN_ONE_FILE if is_same_file else _ALIKE
    agreed = {name: _agree(name, own[name], known[name], share) for name in own.keys() & known.keys()}
    if "shelfmark" in known and _key(known["shelfmark"]) in map(_key, entry.shelfmarks):
        agreed["shelfmark"] = True
    return agreed


def is_unrelated(agreed: dict[str, bool]) -> bool:
    """Nothing speaks for it and two things against. Or only a title does, as many are called "Letter"."""
    against = {name for name, same in agreed.items() if not same}
    if agreed.get("shelfmark") and "collection" not in against:
        return False
    in_favour = agreed.keys() - against - {"collection"}
    if "collection" in against:  # every library has a "MS 1"
        in_favour -= {"shelfmark"}
    return (len(against) >= 2 and not in_favour) or (
        against >= {"shelfmark", "date"} and in_favour <= {"title"}
    )


def is_kin(agreed: dict[str, bool], is_same_file: bool) -> bool:
    """For an identifier that is unique only in its file, and so says little by itself."""
    if agreed.get("shelfmark") is False:
        return is_same_file and len(agreed) > 2 and sum(not same for same in agreed.values()) == 1
    return not is_unrelated(agreed) and (
        is_same_file or agreed.get("shelfmark") or agreed.get("title", False)
    )


def _agree(name: str, first: str, second: str, share: float) -> bool:
    if _key(first) == _key(second):
        return True
    ours, theirs = (set(_WORD.findall(fold(text))) for text in (first, second))
    return name in ("title", "description") and len(ours & theirs) >= share * min(len(ours), len(theirs))


def _key(text: str) -> str:
    return "".join(_WORD.findall(fold(text)))
