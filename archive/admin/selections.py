"""What can be done with a list of records, or a selection from it. For many, it is done in the background."""

from typing import Any

from django.contrib import admin, messages
from django.contrib.admin import actions
from django.contrib.admin.options import IncorrectLookupParameters
from django.contrib.admin.utils import unquote
from django.core.exceptions import BadRequest, PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.urls import URLPattern, path
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext_lazy

from archive.admin import jobs, parts
from archive.admin.changing import SelectionForm
from archive.admin.history import HistoryAdmin
from archive.editing import selections
from archive.exchange.exporting import FORMATS
from archive.models import Record, Revision, SuspendedTie
from archive.pages.export import download
from archive.records.deleting import tied_to

QUICK_EXPORT = 2000  # records
_DELETING = ngettext_lazy("Deleting %d record", "Deleting %d records")
_RECOVERING = ngettext_lazy("Recovering %d record", "Recovering %d records")


class SelectionAdmin(HistoryAdmin):
    actions = ["change_selected", "publish", "withdraw", "propose_dates", "store_dates", "delete_selected"]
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
            return jobs.start(request, "export", _("Exporting %d records"), {"format": format}, ids)
        return download(request, records, format)

    @admin.action(description=_("Change collection, calendar, place, type or status"), permissions=["change"])
    def change_selected(self, request: HttpRequest, queryset: QuerySet[Record]) -> HttpResponse | None:
        form, count = SelectionForm(request), queryset.count()
        if form.is_valid() and _is_confirmed(request, count):
            return self._change(request, queryset, **form.values())
        return self._confirm(request, "change_many", count, title=_("Change the selection"), form=form)

    @admin.action(description=_("Publish"), permissions=["change"])
    def publish(self, request: HttpRequest, queryset: QuerySet[Record]) -> HttpResponse | None:
        return self._change(request, queryset, published=True)

    @admin.action(description=_("Make drafts again"), permissions=["change"])
    def withdraw(self, request: HttpRequest, queryset: QuerySet[Record]) -> HttpResponse | None:
        return self._change(request, queryset, published=False)

    @admin.action(description=_("Find dates in the text"), permissions=["change"])
    def propose_dates(self, request: HttpRequest, queryset: QuerySet[Record]) -> HttpResponse:
        return jobs.find_dates_in(request, _ids(queryset), apply=False)

    @admin.action(description=_("Find dates in the text, and store the sure ones"), permissions=["import"])
    def store_dates(self, request: HttpRequest, queryset: QuerySet[Record]) -> HttpResponse:
        return jobs.find_dates_in(request, _ids(queryset), apply=True)

    def has_import_permission(self, request: HttpRequest) -> bool:
        return self.has_change_permission(request) and request.user.has_perm("archive.import_records")

    @admin.action(description=_("Delete"), permissions=["delete"])
    def delete_selected(self, request: HttpRequest, queryset: QuerySet[Record]) -> HttpResponse | None:
        """Django's own confirmation lists every record, and sends each one's id back."""
        ids = _ids(queryset)
        if len(ids) <= jobs.QUICK_RECORDS and not ("post" in request.POST and _has_many_ties(ids)):
            return actions.delete_selected(self, request, queryset)
        if _is_confirmed(request, len(ids)):
            return jobs.start(request, "delete", _DELETING, {}, ids)
        return self._confirm(request, "delete_many", len(ids), title=_("Delete"))

    def delete_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        record = self.get_object(request, unquote(object_id)) if request.POST else None
        if record and self.has_delete_permission(request, record) and _has_many_ties([record.pk]):
            return jobs.start(request, "delete", _DELETING, {}, [record.pk])
        return super().delete_view(request, object_id, extra_context)

    def revert(self, request: HttpRequest, revision: Revision) -> HttpResponse:
        if SuspendedTie.objects.filter(target_id=revision.object_id).count() > jobs.QUICK_RECORDS:
            return jobs.start(request, "recover", _RECOVERING, {}, [revision.pk])
        return super().revert(request, revision)

    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Record]) -> None:
        selections.delete(_ids(queryset), request.user)

    def _change(self, request: HttpRequest, records: QuerySet[Record], **values: Any) -> HttpResponse | None:
        ids = _ids(records)
        if "published" in values:
            parts.offer(request, ids, values["published"])
        return jobs.change(request, ids, values)

    def _confirm(self, request: HttpRequest, template: str, count: int, **context: Any) -> HttpResponse:
        """A page that sends the selection back as it came, so that all the hits need not be listed."""
        names = ("action", "_selected_action", "select_across")
        sent = [(name, value) for name in names for value in request.POST.getlist(name)]
        if "post" in request.POST and not _is_confirmed(request, count):
            messages.warning(request, _("The selection has changed meanwhile, so nothing was done yet."))
        return self._render(request, template, count=count, sent=sent, **context)


def _has_many_ties(deleted: list[int]) -> bool:
    """Whether deleting these changes many records: their parts move up, and links to them are set aside."""
    return len({*deleted, *tied_to(deleted)}) > jobs.QUICK_RECORDS


def _is_confirmed(request: HttpRequest, count: int) -> bool:
    """A search is made again when it is confirmed, and may by then find other records."""
    return "post" in request.POST and request.POST.get("count", str(count)) == str(count)


def _ids(records: QuerySet[Record]) -> list[int]:
    return list(records.order_by("pk").values_list("pk", flat=True))
