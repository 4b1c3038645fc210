"""The names and values of a catalogue's own columns, as a reader would have them."""

import re
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

_JOINED = re.compile(r"(?<=[a-z])(?=[A-Z][a-z])|_+")
_ELEMENTS = {"idno": gettext_lazy("Other number"), "msName": gettext_lazy("Known as")}
_OF_TEI = re.compile(r"(idno|msName)( \(.*\))?")
_YES, _NO = ("y", "true"), ("n", "false")


def label_of(name: str) -> str:
    """ "Archivist note" for "archivistNote", and "Scribe name" for "scribe_name"."""
    if element := _OF_TEI.fullmatch(name):
        return f"{_ELEMENTS[element[1]]}{element[2] or ''}"
    first, *others = _JOINED.sub("\0", name).strip("\0").split("\0")
    label = " ".join([first, *(word.lower() if word.istitle() else word for word in others)])
    return label[:1].upper() + label[1:] or name


def answer_in(value: Any) -> bool | None:
    """The yes or no in a value that a program wrote, if it is one."""
    text = str(value).strip().lower()
    return True if text in _YES else False if text in _NO else None


def in_words(value: Any) -> str:
    """Any value of JSON, without its brackets and quotation marks."""
    if isinstance(value, dict):
        return "; ".join(
            f"{label_of(name)}: {text}" for name, one in value.items() if (text := in_words(one))
        )
    if isinstance(value, list):
        return " · ".join(filter(None, map(in_words, value)))
    if (answer := answer_in(value)) is not None:
        return _("yes") if answer else _("no")
    return "" if value is None else str(value)
