"""An admin whose every change is kept and can be reverted, and whose editors cannot overwrite each other."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.admin.utils import unquote
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.db import OperationalError, models, transaction
from django.db.models import Exists, OuterRef, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import URLPattern, path, reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from archive import history
from archive.admin import resubmitting
from archive.admin.forms import ExactForm
from archive.admin.previews import is_id
from archive.guards import disk, waiting
from archive.history.differences import differences
from archive.models import Record, Revision
from calendars.widgets import LineInput

PER_PAGE = 50


class VersionedForm(ExactForm):
    must_wait = False  # the database is busy, so the form only goes back to its editor
    lacks_room = False  # and that is because the disk is full
    seen_version = forms.IntegerField(widget=forms.HiddenInput, required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["seen_version"] = self.instance.version
        for field in self.fields.values():
            if isinstance(field.widget, forms.Textarea | forms.TextInput):
                field.widget.attrs.setdefault("dir", "auto")

    def clean(self) -> dict[str, Any] | None:
        if self.lacks_room:
            message = _(
                "The server's disk is full, so nothing was saved yet. Your text is still below: save again "
                "once there is room, and choose any new files again."
            )
            raise forms.ValidationError(message, code="full")
        if self.must_wait:
            message = _(
                "An import or other long work is under way, so nothing was saved yet. Your text is still "
                "below: save again in a while, and choose any new files again."
            )
            raise forms.ValidationError(message, code="busy")
        seen = self.cleaned_data.get("seen_version")
        if seen is not None and not resubmitting.is_current(self.instance, seen):
            raise forms.ValidationError(
                _(
                    "Someone else has changed this since you opened it, so nothing was saved. Your text is "
                    "still below: open the entry again in another tab and repeat your change there."
                ),
                code="conflict",
            )
        return super().clean()


class HistoryAdmin(admin.ModelAdmin):
    form: Any = VersionedForm
    change_list_template = "admin/archive/history_list.html"
    formfield_overrides = {models.CharField: {"widget": LineInput({"class": "vTextField"})}}

    def get_urls(self) -> list[URLPattern]:
        view, name = self.admin_site.admin_view, f"{self.opts.app_label}_{self.opts.model_name}"
        return [
            path("deleted/", view(self.deleted_view), name=f"{name}_deleted"),
            path("revert/<int:pk>/", view(require_POST(self.revert_view)), name=f"{name}_revert"),
            *super().get_urls(),
        ]

    def changeform_view(
        self, request: HttpRequest, object_id: str | None = None, *arguments: Any, **named: Any
    ) -> HttpResponse:
        try:
            if object_id and request.method == "POST" and "_recover" in request.POST:
                self._recover_for_saving(request, object_id)
            return super().changeform_view(request, object_id, *arguments, **named)
        except (OperationalError, OSError) as error:
            if not (disk.is_full(error) or (isinstance(error, OperationalError) and waiting.is_busy(error))):
                raise
            request.lacks_room = disk.is_full(error)  # type: ignore[attr-defined]
        request.must_wait = True  # type: ignore[attr-defined]
        with waiting.only_reading():
            return super().changeform_view(request, object_id, *arguments, **named)

    def _get_obj_does_not_exist_redirect(
        self, request: HttpRequest, opts: Any, object_id: str
    ) -> HttpResponse:
        """Django would drop the form of an editor whose entry was deleted while they typed."""
        if request.method != "POST" or "seen_version" not in request.POST:
            return super()._get_obj_does_not_exist_redirect(request, opts, object_id)  # type: ignore[misc]
        if not self.has_change_permission(request):
            raise PermissionDenied
        deletion = self._deletion_of(object_id)
        return self._render(
            request,
            "deleted_meanwhile",
            title=_("Deleted meanwhile"),
            deletion=deletion,
            may_recover=deletion and self.may_revert(request, deletion),
            texts=list(resubmitting.typed_texts(request.POST, self.model)),
            sent=[(name, value) for name, values in request.POST.lists() for value in values],
        )

    def _deletion_of(self, object_id: str) -> Revision | None:
        """If that is the last that happened to it."""
        last = self.own_revisions().filter(object_id=object_id).first() if is_id(object_id) else None
        return last if last and last.action == Revision.Action.DELETED else None

    @transaction.atomic
    def _recover_for_saving(self, request: HttpRequest, object_id: str) -> None:
        """The form is then saved as usual, or goes back to its editor if more has changed than that."""
        if (deletion := self._deletion_of(object_id)) is None:
            return
        if not self.may_revert(request, deletion):
            raise PermissionDenied
        try:
            instance: Any = history.revert(deletion, request.user)
        except history.RevertError as error:
            messages.error(request, str(error))
            return
        if request.POST.get("seen_version") == str((deletion.version or 0) - 1):
            resubmitting.carry_on(request, instance)

    def get_formsets_with_inlines(self, request: HttpRequest, obj: Any = None) -> Any:
        """A form in conflict is not saved, but must come back whole although its rows may be gone."""
        seen = request.POST.get("seen_version", "")
        if isinstance(obj, Record) and seen:
            if seen.isdecimal() and len(seen) < 10 and resubmitting.is_current(obj, int(seen)):
                resubmitting.drop_vanished_links(request, obj)
            else:
                resubmitting.follow_rows(request, obj)
        return super().get_formsets_with_inlines(request, obj)

    def get_form(self, request: HttpRequest, *arguments: Any, **named: Any) -> Any:
        form: Any = super().get_form(request, *arguments, **named)  # a class of this request's own
        form.must_wait = getattr(request, "must_wait", False)
        form.lacks_room = getattr(request, "lacks_room", False)
        return form

    def get_object(self, request: HttpRequest, object_id: str, from_field: str | None = None) -> Any:
        found = super().get_object(request, object_id, from_field)
        is_saving = request.method == "POST" and not getattr(request, "must_wait", False)
        if found and is_saving and transaction.get_connection().in_atomic_block:
            history.lock(self.model, found.pk)
            return super().get_object(request, object_id, from_field)  # as the editor before us left it
        return found

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        history.commit(form.instance, request.user)

    def delete_model(self, request: HttpRequest, obj: models.Model) -> None:
        history.delete(obj, request.user)

    @transaction.atomic
    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> None:
        for instance in queryset:
            history.delete(instance, request.user)

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        if (instance := self.get_object(request, unquote(object_id))) is None:
            raise Http404
        revisions = history.revisions_of(instance).select_related("user")
        page = Paginator(revisions, PER_PAGE).get_page(request.GET.get("p"))
        states = [one.state for one in revisions[max(page.start_index() - 1, 0) : page.end_index() + 1]]
        rows = [
            (revision, differences(self.model, before, revision.state))
            for revision, before in zip(page, [*states[1:], history.State()], strict=False)
        ]
        title = _("History of %s") % instance
        return self._render(request, "history", title=title, object=instance, page=page, rows=rows)

    def deleted_view(self, request: HttpRequest) -> HttpResponse:
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        later = Revision.objects.filter(
            model=OuterRef("model"), object_id=OuterRef("object_id"), pk__gt=OuterRef("pk")
        )
        deleted = self.own_revisions().filter(~Exists(later), action=Revision.Action.DELETED)
        page = Paginator(deleted.select_related("user"), PER_PAGE).get_page(request.GET.get("p"))
        title = _("Deleted %s") % self.opts.verbose_name_plural
        return self._render(request, "deleted", title=title, page=page)

    def revert_view(self, request: HttpRequest, pk: int) -> HttpResponse:
        revision = get_object_or_404(self.own_revisions(), pk=pk)
        if not self.may_revert(request, revision):
            raise PermissionDenied
        return self.revert(request, revision)

    def revert(self, request: HttpRequest, revision: Revision) -> HttpResponse:
        try:
            instance = history.revert(revision, request.user)
        except history.RevertError as error:
            messages.error(request, str(error))
            return redirect(self._url("changelist"))
        messages.success(request, _("“%s” is back as it was then.") % instance)
        return redirect(self._url("change", instance.pk))

    def may_revert(self, request: HttpRequest, revision: Revision) -> bool:
        """Recovering something deleted is adding it."""
        exists = self.model._default_manager.filter(pk=revision.object_id).exists()
        return self.has_change_permission(request) and (exists or self.has_add_permission(request))

    def own_revisions(self) -> QuerySet[Revision]:
        return Revision.objects.filter(model=history.label_of(self.model))

    def _url(self, action: str, *args: Any) -> str:
        return reverse(f"admin:{self.opts.app_label}_{self.opts.model_name}_{action}", args=args)

    def _render(self, request: HttpRequest, template: str, **context: Any) -> HttpResponse:
        context |= {"opts": self.opts, "may_change": self.has_change_permission(request)}
        return render(
            request, f"admin/archive/{template}.html", {**self.admin_site.each_context(request), **context}
        )
