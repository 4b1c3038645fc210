"""A request's arguments, held to the syntax of the protocol's schema, since the answer repeats them."""

import re
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from django.http import QueryDict

Arguments = dict[str, str]
SELECTORS = ("metadataPrefix", "set", "from", "until")
_NAME = r"[A-Za-z0-9_.!~*'()-]+"
_TIME = r"[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)?"
_TIME_FORM = "a time, as YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ"
_SYNTAX = {
    "metadataPrefix": (_NAME, "the name of a format, such as oai_dc"),
    "set": (f"{_NAME}(:{_NAME})*", "a setSpec from ListSets"),
    "from": (_TIME, _TIME_FORM),
    "until": (_TIME, _TIME_FORM),
    "identifier": (r"""([^\x00-\x20\x7f"<>\\^`{|}%]|%[0-9A-Fa-f]{2})+""", "a URI"),
    "resumptionToken": (r"[^\x00-\x1f]+", "the token as it was given"),
}
_FAR_FUTURE = datetime(9000, 1, 1, tzinfo=UTC)  # leaves room to add a day


class Refused(Exception):
    """Takes the protocol's code and a message."""


class _Takes(NamedTuple):
    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    resumes: bool = False


_VERBS = {
    "Identify": _Takes(),
    "ListMetadataFormats": _Takes(optional=("identifier",)),
    "ListSets": _Takes(resumes=True),
    "GetRecord": _Takes(("identifier", "metadataPrefix")),
    "ListIdentifiers": _Takes(SELECTORS[:1], SELECTORS[1:], resumes=True),
    "ListRecords": _Takes(SELECTORS[:1], SELECTORS[1:], resumes=True),
}


def read(given: QueryDict) -> tuple[str, Arguments]:
    verb = str(given.get("verb"))
    if verb not in _VERBS or len(given.getlist("verb")) > 1:
        raise Refused("badVerb", f"Give one of the verbs {', '.join(_VERBS)}.")
    arguments = {name: str(given[name]) for name in given if name != "verb"}
    required, optional, resumes = _VERBS[verb]
    is_resumed = resumes and list(arguments) == ["resumptionToken"]
    is_complete = set(required) <= set(arguments) <= {*required, *optional}
    if any(len(values) > 1 for _name, values in given.lists()) or not (is_resumed or is_complete):
        names = ", ".join((*required, *optional)) or "nothing"
        raise Refused("badArgument", f"{verb} takes, once each: {names}.")
    check(arguments)
    return verb, arguments


def check(arguments: Arguments) -> None:
    for name, value in arguments.items():
        pattern, form = _SYNTAX[name]
        if not re.fullmatch(pattern, value):
            raise Refused("badArgument", f"{name} must be {form}.")
    window(arguments)


def window(arguments: Arguments) -> tuple[datetime | None, datetime | None]:
    """The first moment that is asked for, and the first after the last."""
    since, until = arguments.get("from"), arguments.get("until")
    if since and until and (len(since) != len(until) or since > until):
        raise Refused("badArgument", "from and until must be in order and of one granularity.")
    unit = timedelta(seconds=1) if until and "T" in until else timedelta(days=1)
    return _moment(since) if since else None, _moment(until) + unit if until else None


def _moment(text: str) -> datetime:
    try:
        return min(datetime.fromisoformat(text).replace(tzinfo=UTC), _FAR_FUTURE)
    except ValueError as error:
        raise Refused("badArgument", f"{text} is not {_TIME_FORM}.") from error
