"""A record's scans on its form: many uploaded at once, and put in order."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.http import HttpRequest
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from archive.admin.forms import ExactForm
from archive.admin.inlines import PartOfRecord, RowsFormSet
from archive.images import naming, storing
from archive.images.errors import ImageError
from archive.images.pages import sort_out
from archive.models import Scan
from archive.models.scan import MAX_SCAN_MEGABYTES, MAX_UPLOAD_MEGABYTES, SCAN_TYPES
from archive.records.states import State, own_values


class ScanForm(ExactForm):
    place = forms.IntegerField(label=_("Order"), required=False)
    problem = ""  # why its new file cannot be shown

    class Meta:
        widgets = {"file": forms.FileInput}  # the stored name says nothing; the picture links to the file

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["caption"].widget.attrs["dir"] = "auto"

    def clean_file(self) -> Any:
        """A file given a row of its own is kept even if it cannot be shown: it may be the only copy."""
        file = self.cleaned_data["file"]
        if "file" in self.changed_data:
            try:
                storing.check_upload(file)
            except ImageError as error:
                self.problem = f"{file.name}: {error}"
        return file


class ScanFormSet(RowsFormSet):
    request: HttpRequest
    limits = {"file": MAX_SCAN_MEGABYTES, "all": MAX_UPLOAD_MEGABYTES, "endings": ",".join(SCAN_TYPES)}

    @property
    def uploads(self) -> list[Any]:
        files: Any = self.files
        return files.getlist(self.add_prefix("many")) if files else []

    def add_fields(self, form: Any, index: int | None) -> None:
        super().add_fields(form, index)
        form.instance.record = self.instance  # which knows that it is shown to staff
        if index is not None and index < self.initial_form_count():
            form.initial["place"] = index + 1

    def clean(self) -> None:
        super().clean()
        problems = []
        for upload in self.uploads:
            try:
                storing.check_upload(upload)
            except forms.ValidationError as error:
                problems.append(f"{upload.name}: {' '.join(error.messages)}")
            except ImageError as error:
                problems.append(f"{upload.name}: {error}")
        if problems:
            raise forms.ValidationError(problems)

    def rows(self, stored: list[Any]) -> list[State]:
        """The scans in their new order, with each new file put into the uploads."""
        scans = self.instances(stored)
        shown: list[Any] = [form for form in self.forms if any(form.instance is scan for scan in scans)]
        for form in shown:
            if "file" in form.changed_data:
                form.instance.file = storing.stored(form.cleaned_data["file"])["file"]
            if form.problem:
                messages.warning(self.request, f"{form.problem} {_('It is kept, but only as a download.')}")
        ordered = [form.instance for form in sorted(shown, key=_wanted_place)]
        unseen = [scan for scan in scans if scan not in ordered]
        labels = naming.labels_of([upload.name for upload in self.uploads])
        chosen = sorted(zip(labels, self.uploads, strict=True), key=lambda one: naming.page_order(one[0]))
        new = [storing.stored(upload, naming.caption_of(label)) for label, upload in chosen]
        return [*map(own_values, (*ordered, *unseen)), *new]


def _wanted_place(form: ScanForm) -> tuple[float, float]:
    """Of two rows with one number, the one that was moved there gets it."""
    was = form.initial.get("place", float("inf"))
    place = form.cleaned_data.get("place")
    return (was, 0) if place is None else (place, place - was)


class ScanInline(PartOfRecord, admin.TabularInline):
    model = Scan
    form = ScanForm
    formset = ScanFormSet
    template = "admin/archive/scans.html"
    fields = ["picture", "file", "caption", "place"]
    readonly_fields = ["picture"]

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        may_change = self.has_change_permission(request, obj)
        return [name for name in super().get_fields(request, obj) if may_change or name != "place"]

    def get_formset(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        formset: Any = super().get_formset(request, obj, **kwargs)  # a class of this request's own
        formset.request = request
        return formset

    @admin.display(description=_("picture"))
    def picture(self, scan: Scan) -> str:
        if not scan.pk or not getattr(scan.file, "_committed", False):
            return ""
        pages, downloads = sort_out([scan])
        if pages:
            shown = format_html(
                '<img src="{}" alt="{}" loading="lazy">', pages[0].thumbnail, _("Original file")
            )
            return format_html('<a href="{}">{}</a>', scan.get_absolute_url(), shown)
        link = '<a href="{}">{}</a> {}'
        return format_html(link, scan.get_absolute_url(), scan.format_name, downloads[0].problem)
