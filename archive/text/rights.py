"""The statements of Creative Commons and RightsStatements.org, by their names and addresses."""

import re
from functools import lru_cache
from typing import NamedTuple

from django.utils.translation import gettext
from django.utils.translation import gettext_noop as _

_COMMONS, _STATEMENTS = "http://creativecommons.org/", "http://rightsstatements.org/vocab/"
_LICENCES = ("by", "by-sa", "by-nd", "by-nc", "by-nc-sa", "by-nc-nd")
_STATEMENT_NAMES = {
    "InC": _("In Copyright"),
    "InC-OW-EU": _("In Copyright - EU Orphan Work"),
    "InC-EDU": _("In Copyright - Educational Use Permitted"),
    "InC-NC": _("In Copyright - Non-Commercial Use Permitted"),
    "InC-RUU": _("In Copyright - Rights-holder(s) Unlocatable or Unidentifiable"),
    "NoC-CR": _("No Copyright - Contractual Restrictions"),
    "NoC-NC": _("No Copyright - Non-Commercial Use Only"),
    "NoC-OKLR": _("No Copyright - Other Known Legal Restrictions"),
    "NoC-US": _("No Copyright - United States"),
    "CNE": _("Copyright Not Evaluated"),
    "UND": _("Copyright Undetermined"),
    "NKC": _("No Known Copyright"),
}
# By address, in the form that both bodies and IIIF prescribe: with http.
OFFERED = {
    f"{_COMMONS}publicdomain/mark/1.0/": _("Public Domain Mark 1.0"),
    f"{_COMMONS}publicdomain/zero/1.0/": "CC0 1.0",
    **{f"{_COMMONS}licenses/{code}/4.0/": f"CC {code.upper()} 4.0" for code in _LICENCES},
    **{f"{_STATEMENTS}{code}/1.0/": name for code, name in _STATEMENT_NAMES.items()},
}

_OF_THE_COMMONS = re.compile(
    r"https?://(?:www\.)?creativecommons\.org/((?:licenses|publicdomain)/[a-z-]+/\d\.\d(?:/(?:igo|[a-z]{2})\b)?)"
)
_OF_THE_STATEMENTS = re.compile(r"https?://(?:www\.)?rightsstatements\.org/(?:vocab|page)/([\w-]+/\d\.\d)")
_ADDRESS = re.compile(r"https?://\S+")
_LONGEST_NAME = 100


class Rights(NamedTuple):
    name: str
    address: str  # if it has one
    is_standard: bool


def described(stated: str) -> Rights:
    """What a record's `rights` say. A sentence that cites a standard statement keeps its wording."""
    address = standard_address(stated)
    if address:
        wording = "\n".join(line for line in stated.splitlines() if not is_bare(line))
        return Rights(wording or _name_of(address), address, True)
    return Rights(stated, stated.strip() if is_bare(stated) else "", False)


def is_bare(stated: str) -> bool:
    """Whether it is only an address, or a standard statement's name."""
    return bool(_ADDRESS.fullmatch(stated.strip()) or _by_name(stated))


def standard_address(stated: str) -> str:
    """The address of the one standard statement that a text names or cites, if there is just one."""
    cited = {f"{_COMMONS}{path}/" for path in _OF_THE_COMMONS.findall(stated)}
    cited |= {f"{_STATEMENTS}{path}/" for path in _OF_THE_STATEMENTS.findall(stated)}
    return cited.pop() if len(cited) == 1 else _by_name(stated)


def _by_name(stated: str) -> str:
    """A name in English, however it is punctuated. A licence needs its version; CC0 has only one."""
    key = _key(stated[:_LONGEST_NAME])
    return next((address for address, name in OFFERED.items() if _key(name) in (key, f"{key}10")), "")


@lru_cache(maxsize=256)
def _key(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.lower())


def _name_of(address: str) -> str:
    if address in OFFERED:
        return gettext(OFFERED[address])
    steps = address.removeprefix(f"{_COMMONS}licenses/")
    return address if steps == address else f"CC {' '.join(steps.split('/')).strip().upper()}"
