"""The review queue's filters, and settling a whole group of it."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

from archive.admin import jobs
from archive.editing import reviewing
from archive.editing.reviewing import Scope
from archive.models import Collection, Dating, Finding, Import, Record
from archive.search.authorities import visible_authorities
from calendars.fields import CalendarField
from calendars.templatetags.calendars import counted


def kinds_for(request: HttpRequest, *actions: str) -> list[str]:
    """The kinds of record that the user may do any of these with."""
    may = request.user.has_perm
    return [kind for kind in Record.Kind.values if any(may(f"archive.{action}_{kind}") for action in actions)]


class ScopeForm(forms.Form):
    collection = forms.ModelChoiceField(
        Collection.objects.none(), label=_("Collection"), required=False, empty_label=_("All")
    )
    batch = forms.ModelChoiceField(
        Import.objects.defer("report", "authorities"),
        label=_("From import"),
        required=False,
        empty_label=_("All"),
    )

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request.GET)
        collections: Any = self.fields["collection"]
        collections.queryset = visible_authorities(Collection, request.user)

    def scope(self, kinds: list[str]) -> Scope:
        """Nothing, if a filter names what is not there: it must never widen what is settled."""
        return Scope(kinds, **self.cleaned_data) if self.is_valid() else Scope([])


class SettlingForm(forms.Form):
    settle = forms.ChoiceField(choices=[(way, way) for way in ("leave", "conversion", "calendar")])
    calendar = CalendarField(label=_("Calendar"), blank="—")

    def clean(self) -> dict[str, Any] | None:
        if self.data["settle"] == "calendar" and not self.data.get("calendar"):
            raise forms.ValidationError(_("Choose a calendar."))
        return super().clean()


def settle_datings(request: HttpRequest, datings: QuerySet[Dating]) -> HttpResponse | None:
    """The page to go on to, if it is not the queue."""
    form = SettlingForm(request.POST)
    if not (ids := _ids_as_shown(request, datings)):
        return None
    if not form.is_valid():
        messages.error(request, " ".join(str(error) for errors in form.errors.values() for error in errors))
        return None
    way, calendar = form.cleaned_data["settle"], form.cleaned_data["calendar"]
    if len(ids) > jobs.QUICK_RECORDS:
        return jobs.start(request, "settle", _("Settling %d dates"), {"way": way, "calendar": calendar}, ids)
    settled = reviewing.settle(ids, way, calendar, request.user)
    messages.add_message(
        request, messages.SUCCESS if settled else messages.WARNING, reviewing.summary(settled, len(ids))
    )
    return None


def settle_findings(request: HttpRequest, findings: QuerySet[Finding]) -> HttpResponse | None:
    """The page to go on to, if it is not the queue."""
    if not (ids := _ids_as_shown(request, findings)):
        return None
    if request.POST["settle"] == "store":
        if not request.user.has_perm("archive.import_records"):
            raise PermissionDenied
        records = sorted(set(findings.values_list("record", flat=True)))
        return jobs.find_dates_in(request, records, apply=True)
    if request.POST["settle"] == "leave":
        count = findings.filter(pk__lte=max(ids)).update(state=Finding.State.REJECTED)
        messages.success(request, _("These will not be raised again: %s.") % counted(count))
    return None


def _ids_as_shown(request: HttpRequest, group: QuerySet[Any]) -> list[int]:
    """None of them, if the group is no longer of the size that its editor saw."""
    ids = list(group.values_list("pk", flat=True))
    if str(len(ids)) == request.POST.get("count"):
        return ids
    messages.warning(request, _("This group has changed meanwhile, so nothing was done. Look at it again."))
    return []
