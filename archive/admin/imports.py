"""The list of imports, each one's report, and undoing it."""

from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import URLPattern, path, reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from archive import jobs
from archive.admin.jobs import QUICK_RECORDS, admin_page
from archive.exchange.undoing import CannotUndo, undo
from archive.models import Import
from calendars.templatetags.calendars import counted, digits, moment


@admin.register(Import)
class ImportAdmin(admin.ModelAdmin):
    list_display = ["report_of", "when", "who", "source", "created", "updated", "undone"]
    list_display_links = None
    list_select_related = ["user"]
    show_full_result_count = False

    def get_urls(self) -> list[URLPattern]:
        listed = [url for url in super().get_urls() if url.name == "archive_import_changelist"]
        return [
            *listed,
            path("<int:pk>/", self.admin_site.admin_view(self.report_view), name="archive_import_report"),
        ]

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return request.user.has_perm("archive.import_records")

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    has_change_permission = has_delete_permission = has_add_permission

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        return super().changelist_view(request, {"title": _("Imports")})

    def report_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        batch = get_object_or_404(Import, pk=pk)
        if request.method == "POST":
            return self._undo(request, batch)
        title = _("Import %(number)s") % {"number": digits(pk)}
        return admin_page(request, "import_done", title, batch=batch, name=batch.file, report=batch.report)

    def _undo(self, request: HttpRequest, batch: Import) -> HttpResponse:
        if batch.deliveries.count() + len(batch.authorities) > QUICK_RECORDS:
            job = jobs.start(
                "undo", _("Undoing the import of %s") % batch.file, request.user, {"import": batch.pk}
            )
            return redirect("admin:archive_job", job.token)
        try:
            undo(batch.pk, request.user)
        except CannotUndo as error:
            messages.error(request, str(error))
        return redirect("admin:archive_import_report", batch.pk)

    @admin.display(description=_("file"))
    def report_of(self, batch: Import) -> str:
        url = reverse("admin:archive_import_report", args=[batch.pk])
        return format_html('<a href="{}">{} · <bdi>{}</bdi></a>', url, digits(batch.pk), batch.file)

    @admin.display(description=_("time"), ordering="at")
    def when(self, batch: Import) -> str:
        return moment(batch.at)

    @admin.display(description=_("user"), ordering="user")
    def who(self, batch: Import) -> str:
        return batch.user_name

    @admin.display(description=_("created"))
    def created(self, batch: Import) -> str:
        return counted(batch.report["counts"]["created"])

    @admin.display(description=_("changed"))
    def updated(self, batch: Import) -> str:
        return counted(batch.report["counts"]["updated"])

    @admin.display(description=_("undone"))
    def undone(self, batch: Import) -> str:
        return moment(batch.undone_at) if batch.undone_at else ""
