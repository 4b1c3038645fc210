"""What needs doing, for the admin's first page."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from django.http import HttpRequest
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext_lazy as _

from archive.admin.review_groups import kinds_for
from archive.editing import reviewing
from archive.models import Finding, Record
from archive.models.record import UNDATED

_CAUSES_SHOWN = 3
_DRAFTS = {"document": _("Documents not yet published"), "event": _("Events not yet published")}
_UNDATED = {"document": _("Documents without a date"), "event": _("Events without a date")}


class Chore(NamedTuple):
    name: Any
    size: int
    url: str
    is_part: bool = False  # of the one before it


def chores(request: HttpRequest) -> list[Chore]:
    """Of the records that the user may work on."""
    kinds = kinds_for(request, "view", "change")
    return [chore for chore in (*_in_queue(kinds), *_in_lists(kinds)) if chore.size]


def _in_queue(kinds: list[str]) -> Iterator[Chore]:
    scope, queue = reviewing.Scope(kinds), reverse("admin:archive_flaggeddating_changelist")
    groups = reviewing.groups_of_datings(scope.datings())
    yield Chore(_("Dates to review"), sum(group.count for group in groups), queue)
    for group in groups[:_CAUSES_SHOWN]:
        yield Chore(group.name, group.count, f"{queue}?{urlencode(group.parameters)}", is_part=True)
    for kind, name in Finding.Kind.choices:
        yield Chore(name, scope.findings().filter(kind=kind).count(), f"{queue}?found={kind}")


def _in_lists(kinds: list[str]) -> Iterator[Chore]:
    for kind in kinds:
        records, listed = Record.objects.filter(kind=kind), reverse(f"admin:archive_{kind}_changelist")
        yield Chore(_DRAFTS[kind], records.filter(published=False).count(), f"{listed}?published__exact=0")
        undated = records.filter(sort_earliest=UNDATED, datings__isnull=True)
        yield Chore(_UNDATED[kind], undated.count(), f"{listed}?dates=none")
