"""The archive's own fields, and the imported columns that may become such."""

from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import BadRequest, PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern, path
from django.utils.translation import gettext_lazy as _

from archive import history
from archive.admin.history import HistoryAdmin, VersionedForm
from archive.admin.widgets import LinesField
from archive.models import Field
from archive.models.field import undefined_columns, values_of_column
from archive.models.visibility import Kind, draft_kinds
from archive.text.labels import label_of

_MOST_COLUMNS, _MOST_CHOICES = 300, 20


class FieldForm(VersionedForm):
    choices = LinesField(label=_("Choices"), help_text=_("Of a choice, one to a line."), required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        name: Any = self.fields.get("name")
        if name:
            name.strip = False  # a column's name may end in a space


@admin.register(Field)
class FieldAdmin(HistoryAdmin):
    form: Any = FieldForm
    change_list_template = "admin/archive/field_list.html"
    list_display = ["__str__", "name", "type", "private"]

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.columns_view)
        return [path("columns/", view, name="archive_field_columns"), *super().get_urls()]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["name"] if obj else []

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        """Without its field, a private value would be a public extra one."""
        return super().has_delete_permission(request, obj) and not (obj and obj.hides_values)

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        """For an imported column, its few values are offered as the choices."""
        name = request.GET.get("name", "").replace("\0", "")
        if not (name and _sees_all_records(request)):
            return {}
        values = values_of_column(name, _MOST_CHOICES + 1)
        return {
            "name": name,
            "label": label_of(name),
            "choices": values if len(values) <= _MOST_CHOICES else [],
        }

    def columns_view(self, request: HttpRequest) -> HttpResponse:
        if not (self.has_add_permission(request) and _sees_all_records(request)):
            raise PermissionDenied
        if request.method == "POST":
            return self._hide(request, request.POST.get("hide", ""))
        return self._render(
            request, "columns", title=_("Imported columns"), columns=undefined_columns(_MOST_COLUMNS)
        )

    @transaction.atomic
    def _hide(self, request: HttpRequest, name: str) -> HttpResponse:
        form = self.get_form(request)({"name": name, "type": Field.Type.TEXT, "private": True})
        if not form.is_valid():
            raise BadRequest
        history.commit(field := form.save(), request.user)
        messages.success(request, _("“%s” is now a private field, which visitors do not see.") % field)
        return redirect("admin:archive_field_columns")


def _sees_all_records(request: HttpRequest) -> bool:
    """A column's values may come from any draft."""
    return draft_kinds(request.user) == Kind.values
