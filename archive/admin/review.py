"""The queue of unread, ambiguous and conflicting dates, and of what was found in records' texts."""

from typing import Any

from django.contrib import admin, messages
from django.contrib.admin.options import IncorrectLookupParameters
from django.contrib.admin.views.main import ChangeList
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.html import format_html
from django.utils.http import urlencode
from django.utils.text import Truncator
from django.utils.translation import gettext_lazy as _

from archive import history
from archive.admin import findings
from archive.admin.review_groups import ScopeForm, SettlingForm, kinds_for, settle_datings, settle_findings
from archive.editing import reviewing
from archive.editing.suggestions import fixes_for
from archive.models import Dating, FlaggedDating, Record
from calendars.web.language import current_language

_OWN_PARAMETERS = ("collection", "batch", "cause", "found", "doubt", "found_page")


class QueueList(ChangeList):
    def get_filters_params(self, params: Any = None) -> Any:
        """Django would take the queue's own parameters for fields."""
        given = super().get_filters_params(params)
        return {name: value for name, value in given.items() if name not in _OWN_PARAMETERS}


@admin.register(FlaggedDating)
class ReviewAdmin(admin.ModelAdmin):
    change_list_template = "admin/archive/review.html"
    list_display = ["wording", "of_record", "why", "fixes"]
    list_display_links = None
    search_fields = ["text", "calendar"]
    ordering = ["pk"]
    list_per_page = 50
    show_full_result_count = False
    show_facets = admin.ShowFacets.NEVER

    def get_urls(self) -> Any:
        return [url for url in super().get_urls() if url.name == "archive_flaggeddating_changelist"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        flagged = ScopeForm(request).scope(kinds_for(request, "view", "change")).datings()
        if "cause" in request.GET:
            flagged = reviewing.with_cause(flagged, request.GET["cause"].replace("\0", ""))
        return flagged.select_related("record__place", "record__collection", "place")

    def get_changelist(self, request: HttpRequest, **kwargs: Any) -> type[ChangeList]:
        return QueueList

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest | None = None) -> bool:
        return lookup == "status__exact"

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return bool(kinds_for(request, "view", "change"))

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    has_change_permission = has_delete_permission = has_add_permission

    def get_list_display(self, request: HttpRequest) -> Any:
        return self.list_display if kinds_for(request, "change") else self.list_display[:-1]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        if "fix" in request.POST:
            self._apply(request, *request.POST["fix"].partition(":")[::2])
        elif "accept" in request.POST or "reject" in request.POST:
            findings.settle(request, kinds_for(request, "change"))
        elif "settle" in request.POST:
            return self._settle_group(request)
        else:
            return super().changelist_view(request, self._context(request))
        return redirect(request.get_full_path())

    def _context(self, request: HttpRequest) -> dict[str, Any]:
        filters = ScopeForm(request)
        scope = filters.scope(kinds_for(request, "view", "change"))
        findings.catch_up(scope.findings())
        groups = [
            *reviewing.groups_of_datings(scope.datings()),
            *reviewing.groups_of_findings(scope.findings()),
        ]
        asked = {name: request.GET[name] for name in ("cause", "found", "doubt") if name in request.GET}
        return {
            "title": _("Dates to review"),
            "changeable_kinds": kinds_for(request, "change"),
            "filters": filters,
            "asked": asked,
            "groups": [(group, f"?{urlencode(_filters_of(request) | group.parameters)}") for group in groups],
            "all_groups_url": f"?{urlencode(_filters_of(request))}",
            "group": next((group for group in groups if group.parameters == asked), None),
            "group_size": self._changeable_group(request).count() if asked else 0,
            "settling": SettlingForm(),
            **findings.listing(findings.chosen(scope.findings(), request), request.GET.get("found_page")),
        }

    def _changeable_group(self, request: HttpRequest) -> QuerySet[Any]:
        """What the page lists, on all its pages, as far as the user may change it."""
        kinds = kinds_for(request, "change")
        if "found" in request.GET:
            return findings.chosen(ScopeForm(request).scope(kinds).findings(), request)
        try:
            return self.get_changelist_instance(request).queryset.filter(record__kind__in=kinds)
        except IncorrectLookupParameters:
            return Dating.objects.none()

    def _settle_group(self, request: HttpRequest) -> HttpResponse:
        if not kinds_for(request, "change"):
            raise PermissionDenied
        settle = settle_findings if "found" in request.GET else settle_datings
        elsewhere = settle(request, self._changeable_group(request))
        return elsewhere or redirect(f"{request.path}?{urlencode(_filters_of(request))}")

    @transaction.atomic
    def _apply(self, request: HttpRequest, pk: str, key: str) -> None:
        if not kinds_for(request, "change"):
            raise PermissionDenied
        flagged = self.get_queryset(request).filter(pk=int(pk) if pk.isdecimal() else 0)
        history.lock(Record, flagged.values_list("record_id", flat=True).first())
        dating = flagged.first()
        fix = dating and next((fix for fix in fixes_for(dating) if fix.key == key), None)
        if not (dating and fix):
            messages.warning(request, _("Someone has changed this date meanwhile, so nothing was done."))
            return
        if dating.record.kind not in kinds_for(request, "change"):
            raise PermissionDenied
        reviewing.fix(dating, fix.changes, request.user)
        messages.success(request, f"{dating}: {fix.label}")

    @admin.display(description=_("date as written"), ordering="text")
    def wording(self, dating: Dating) -> str:
        return render_to_string("admin/archive/dated.html", {"datings": [dating]})

    @admin.display(description=_("record"))
    def of_record(self, dating: Dating) -> str:
        url = reverse(f"admin:archive_{dating.record.kind}_change", args=[dating.record_id])
        return format_html('<a href="{}"><bdi>{}</bdi></a>', url, Truncator(str(dating.record)).chars(50))

    @admin.display(description=_("why"))
    def why(self, dating: Dating) -> str:
        notes = [note.text(current_language()) for note in dating.all_notes]
        return render_to_string("calendars/parts/notes.html", {"notes": notes})

    @admin.display(description=_("settle it"))
    def fixes(self, dating: Dating) -> str:
        return render_to_string("admin/archive/fixes.html", {"dating": dating, "fixes": fixes_for(dating)})


def _filters_of(request: HttpRequest) -> dict[str, str]:
    return {name: request.GET[name] for name in ScopeForm.base_fields if request.GET.get(name)}
