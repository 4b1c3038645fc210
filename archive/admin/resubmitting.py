"""A form that is sent after its entry, or some of its rows, have been replaced or deleted."""

import re
from collections.abc import Iterator
from typing import Any

from django.db import models
from django.db.models import Q
from django.http import HttpRequest, QueryDict
from django.utils.text import capfirst

from archive.history import PARTS, revisions_of
from archive.models import Record
from archive.models.record import links_for
from archive.models.versioned import Versioned
from calendars.templatetags.calendars import digits

_FIELD_OF_ROW = re.compile(r"(\w+)-(\d{1,4})-(\w+)")
_TYPED = (models.CharField, models.TextField, models.JSONField)


def typed_texts(sent: QueryDict, model: type[models.Model]) -> Iterator[tuple[str, str]]:
    """Each text in the form, after its label."""
    for key, text in sent.dict().items():
        owner, name, row = model, key, ""
        if (match := _FIELD_OF_ROW.fullmatch(key)) and match[1] in PARTS:
            owner, name = PARTS[match[1]], match[3]
            row = f"{owner._meta.verbose_name} {digits(int(match[2]) + 1)}: "
        fields: dict[str, Any] = {one.name: one for one in owner._meta.concrete_fields}
        if isinstance(fields.get(name), _TYPED) and str(text).strip() not in ("", "{}"):
            yield str(capfirst(f"{row}{fields[name].verbose_name}")), str(text)


def is_current(instance: Versioned, seen: int) -> bool:
    """Whether the entry is as in this version, but for links that have gone or come with their targets."""
    if not 0 <= seen < instance.version:
        return seen == instance.version
    later = [one.state.get("automatic") for one in revisions_of(instance).filter(version__gt=seen)]
    return later == [["links"]] * (instance.version - seen)


def carry_on(request: HttpRequest, instance: Versioned) -> None:
    """Make the form one for the entry as it has just been recovered, unless a list has come back shorter."""
    if follow_rows(request, instance):
        request.POST["seen_version"] = str(instance.version)  # type: ignore[misc]


def follow_rows(request: HttpRequest, instance: Versioned) -> bool:
    """Fit the form's lists to the rows that are stored now, so that it loses none of its own.

    Rows are paired by their order, and any beyond the stored ones become new. False if their number differs.
    """
    sent = request.POST = request.POST.copy()  # type: ignore[assignment]
    are_alike = True
    for prefix in PARTS if isinstance(instance, Record) else ():
        count = _rows_opened_with(sent, prefix)
        rows = getattr(instance, prefix).filter(links_for(request.user) if prefix == "links" else Q())
        ids = list(rows.values_list("pk", flat=True))
        are_alike &= len(ids) == count
        sent[f"{prefix}-INITIAL_FORMS"] = str(min(len(ids), count))
        for number in range(count):
            sent[f"{prefix}-{number}-id"] = str(ids[number]) if number < len(ids) else ""
    return are_alike


def drop_vanished_links(request: HttpRequest, record: Record) -> None:
    """Leave out of the form the links that have gone with the records that they led to."""
    stored = set(map(str, record.links.values_list("pk", flat=True)))
    sent = request.POST = request.POST.copy()  # type: ignore[assignment]
    for number in range(_rows_opened_with(sent, "links")):
        if sent.get(f"links-{number}-id") not in stored:
            sent[f"links-{number}-DELETE"] = "on"


def _rows_opened_with(sent: QueryDict, prefix: str) -> int:
    count = sent.get(f"{prefix}-INITIAL_FORMS", "")
    return int(count) if count.isdecimal() and len(count) < 5 else 0
