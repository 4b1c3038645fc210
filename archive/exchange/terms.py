"""Read rights and embargoes from a source's statements of use and access."""

import re
from collections.abc import Iterable

import calendars
from archive.exchange.entry import Values, distinct
from archive.exchange.limits import MAX_SHORT
from archive.text import rights

# To the end of its sentence, past the full stops of "Jan. 1", "1.6.2040" and "H. Sh."
_EMBARGO = re.compile(r"(?i)(?<!no )(?<!not )embargo(?:[^.;\n]|\.(?= ?\d)|(?<=\b[a-z])\.)*")
_YEAR = re.compile(r"\b\d{4}\b")


def terms_of(use: Iterable[str], addresses: Iterable[str] = (), access: Iterable[str] = ()) -> Values:
    """A record's `rights` and `embargo`. `addresses` are those that the statements of use point to."""
    texts, pointers = distinct(use), distinct(addresses)
    embargo = next(filter(None, map(embargo_in, [*access, *texts])), "")
    said = [*texts, *(address for address in pointers if not any(address in text for text in texts))]
    standard = rights.standard_address("\n".join(said))
    is_only_named = standard and all(rights.standard_address(text) and rights.is_bare(text) for text in said)
    stated = standard if is_only_named else "\n".join(said)
    return {"rights": stated} | ({"embargo": embargo} if embargo else {})


def embargo_in(statement: str) -> str:
    """The last date in a sentence such as "Embargoed until 1 June 2040"."""
    for sentence in _EMBARGO.findall(statement):
        if dates := [one.wording for one in calendars.find(sentence)] or _YEAR.findall(sentence):
            return dates[-1][:MAX_SHORT]
    return ""
