"""The queue of unread, ambiguous and conflicting dates, and of what was found in records' texts."""

from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.html import format_html
from django.utils.text import Truncator
from django.utils.translation import gettext_lazy as _

from archive import history
from archive.admin import findings
from archive.models import Dating, Finding, FlaggedDating, Record
from archive.models.dating import NEEDS_REVIEW
from archive.suggestions import fixes_for
from calendars.language import current_language


def _kinds(request: HttpRequest, *actions: str) -> list[str]:
    may = request.user.has_perm
    return [kind for kind in Record.Kind.values if any(may(f"archive.{action}_{kind}") for action in actions)]


@admin.register(FlaggedDating)
class ReviewAdmin(admin.ModelAdmin):
    change_list_template = "admin/archive/review.html"
    list_display = ["wording", "of_record", "why", "fixes"]
    list_display_links = None
    list_filter = ["status"]
    search_fields = ["text", "calendar"]
    ordering = ["pk"]
    list_per_page = 50
    show_full_result_count = False
    show_facets = admin.ShowFacets.NEVER

    def get_urls(self) -> Any:
        return [url for url in super().get_urls() if url.name == "archive_flaggeddating_changelist"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        flagged = (
            super()
            .get_queryset(request)
            .filter(NEEDS_REVIEW, record__kind__in=_kinds(request, "view", "change"))
        )
        return flagged.select_related("record__place", "place")

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest | None = None) -> bool:
        return lookup == "status__exact"

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return bool(_kinds(request, "view", "change"))

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    has_change_permission = has_delete_permission = has_add_permission

    def get_list_display(self, request: HttpRequest) -> Any:
        return self.list_display if _kinds(request, "change") else self.list_display[:-1]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if "fix" in request.POST:
            self._apply(request, *request.POST["fix"].partition(":")[::2])
            return redirect(request.get_full_path())
        if "accept" in request.POST or "reject" in request.POST:
            findings.settle(request, _kinds(request, "change"))
            return redirect(request.get_full_path())
        context = {"title": _("Dates to review"), "changeable_kinds": _kinds(request, "change")}
        return super().changelist_view(request, context | self._findings(request))

    def _findings(self, request: HttpRequest) -> dict[str, Any]:
        """Their parameters are taken out of the request, as Django's list would take them for filters."""
        parameters = request.GET.copy()
        shown, page = (parameters.pop(name, [""])[-1] for name in ("found", "found_page"))
        request.GET = parameters  # type: ignore[assignment]
        shown = shown if shown in Finding.Kind.values else ""
        return findings.listing(_kinds(request, "view", "change"), shown, page)

    @transaction.atomic
    def _apply(self, request: HttpRequest, pk: str, key: str) -> None:
        if not _kinds(request, "change"):
            raise PermissionDenied
        flagged = self.get_queryset(request).filter(pk=int(pk) if pk.isdecimal() else 0)
        history.lock(Record, flagged.values_list("record_id", flat=True).first())
        dating = flagged.first()
        fix = dating and next((fix for fix in fixes_for(dating) if fix.key == key), None)
        if not (dating and fix):
            messages.warning(request, _("Someone has changed this date meanwhile, so nothing was done."))
            return
        if dating.record.kind not in _kinds(request, "change"):
            raise PermissionDenied
        for name, value in fix.changes.items():
            setattr(dating, name, value)
        dating.save()
        dating.record.save(update_fields=["modified"])
        history.commit(dating.record, request.user)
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
