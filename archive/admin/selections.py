"""What can be done with a list of records, or a selection from it. For many, it is done in the background."""

from typing import Any

from django.contrib import admin, messages
from django.contrib.admin import actions
from django.contrib.admin.options import IncorrectLookupParameters
from django.core.exceptions import BadRequest, PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.urls import URLPattern, path
from django.utils.translation import gettext_lazy as _

from archive import jobs, selections
from archive.admin.history import HistoryAdmin
from archive.admin.jobs import QUICK_RECORDS
from archive.exchange.exporting import FORMATS
from archive.findings.running import find_dates
from archive.models import Record
from archive.pages.export import download

QUICK_EXPORT = 2000  # records


class SelectionAdmin(HistoryAdmin):
    actions = ["publish", "withdraw", "propose_dates", "store_dates", "delete_selected"]
    export_formats = [
        ("csv", "CSV"),
        ("xlsx", "XLSX"),
        ("jsonl", "JSON Lines"),
        ("tei", "TEI"),
        ("ead", "EAD"),
    ]

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.export_view)
        return [
            path("export/<str:format>/", view, name=f"archive_{self.opts.model_name}_export"),
            *super().get_urls(),
        ]

    def export_view(self, request: HttpRequest, format: str) -> HttpResponseBase:
        """The list as it is searched and filtered. A GET is answered with the file, however large."""
        if not self.has_view_permission(request):
            raise PermissionDenied
        try:
            records = self.get_changelist_instance(request).queryset
        except IncorrectLookupParameters as error:
            raise BadRequest from error
        if request.method == "POST" and format in FORMATS and len(ids := _ids(records)) > QUICK_EXPORT:
            return self._start(request, "export", _("Exporting %d records"), {"format": format}, ids)
        return download(request, records, format)

    @admin.action(description=_("Publish"), permissions=["change"])
    def publish(self, request: HttpRequest, queryset: QuerySet[Record]) -> HttpResponse | None:
        return self._change(request, queryset, published=True)

    @admin.action(description=_("Make drafts again"), permissions=["change"])
    def withdraw(self, request: HttpRequest, queryset: QuerySet[Record]) -> HttpResponse | None:
        return self._change(request, queryset, published=False)

    @admin.action(description=_("Find dates in the text"), permissions=["change"])
    def propose_dates(self, request: HttpRequest, queryset: QuerySet[Record]) -> HttpResponse:
        return self._find_dates(request, queryset, apply=False)

    @admin.action(description=_("Find dates in the text, and store the sure ones"), permissions=["import"])
    def store_dates(self, request: HttpRequest, queryset: QuerySet[Record]) -> HttpResponse:
        return self._find_dates(request, queryset, apply=True)

    def has_import_permission(self, request: HttpRequest) -> bool:
        return self.has_change_permission(request) and request.user.has_perm("archive.import_records")

    @admin.action(description=_("Delete"), permissions=["delete"])
    def delete_selected(self, request: HttpRequest, queryset: QuerySet[Record]) -> HttpResponse | None:
        """Django's own confirmation lists every record, and sends each one's id back."""
        if len(ids := _ids(queryset)) <= QUICK_RECORDS:
            return actions.delete_selected(self, request, queryset)
        if request.POST.get("post"):
            return self._start(request, "delete", _("Deleting %d records"), {}, ids)
        sent = [
            (name, value)
            for name in ("_selected_action", "select_across")
            for value in request.POST.getlist(name)
        ]
        return self._render(request, "delete_many", title=_("Delete"), count=len(ids), sent=sent)

    def _change(self, request: HttpRequest, records: QuerySet[Record], **values: Any) -> HttpResponse | None:
        if len(ids := _ids(records)) > QUICK_RECORDS:
            return self._start(request, "change", _("Changing %d records"), values, ids)
        messages.success(request, _("Records changed: %d.") % selections.change(ids, values, request.user))
        return None

    def _find_dates(self, request: HttpRequest, records: QuerySet[Record], apply: bool) -> HttpResponse:
        if len(ids := _ids(records)) > QUICK_RECORDS:
            return self._start(request, "find_dates", _("Finding dates in %d records"), {"apply": apply}, ids)
        outcome = find_dates(ids, apply, request.user)
        if outcome.import_id:
            return redirect("admin:archive_import_report", outcome.import_id)
        messages.success(request, outcome.summary())
        return redirect("admin:archive_flaggeddating_changelist")

    def _start(
        self, request: HttpRequest, kind: str, title: Any, arguments: dict[str, Any], ids: list[int]
    ) -> HttpResponse:
        return redirect(
            "admin:archive_job", jobs.start(kind, title % len(ids), request.user, arguments, ids).token
        )


def _ids(records: QuerySet[Record]) -> list[int]:
    return list(records.order_by("pk").values_list("pk", flat=True))
