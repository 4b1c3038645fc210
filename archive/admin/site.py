"""The site's own name, looks and pages."""

import hashlib
from typing import Any

from django import forms
from django.conf import settings
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from archive.admin import access
from archive.admin.history import HistoryAdmin, VersionedForm
from archive.images import storing
from archive.images.errors import ImageError
from archive.models import Page, Site

_MARKDOWN = _("In Markdown: **bold**, [a link](https://example.org), ## a heading.")
_LOGO_SIDE = 400


def _line(label: Any) -> dict[str, Any]:
    return {"label": label, "max_length": 200, "widget": forms.TextInput({"class": "vLargeTextField"})}


def _prose(label: Any, rows: int) -> dict[str, Any]:
    widget = forms.Textarea({"rows": rows, "class": "vLargeTextField"})
    return {"label": label, "help_text": _MARKDOWN, "widget": widget}


class TextsForm(VersionedForm):
    """Has an input such as `title_fa` for each of its model's texts in each language."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for code, texts in self.instance.texts.items():
            self.initial.update({f"{name}_{code}": text for name, text in texts.items()})

    def clean(self) -> dict[str, Any] | None:
        super().clean()
        texts = {code: dict(own) for code, own in self.instance.texts.items()}
        for key, text in self.cleaned_data.items():
            name, _joint, code = key.rpartition("_")
            if code in dict(settings.LANGUAGES):
                texts.setdefault(code, {})[name] = text
        self.instance.texts = texts
        return self.cleaned_data


def _with_texts(form: type[TextsForm], texts: dict[str, dict[str, Any]]) -> tuple[Any, list[Any]]:
    """The form with inputs for these texts, and a fieldset for each language."""
    inputs: dict[str, forms.Field] = {}
    fieldsets = []
    for code, name_of_language in settings.LANGUAGES:
        own = {
            f"{name}_{code}": forms.CharField(required=False, **options) for name, options in texts.items()
        }
        inputs |= own
        fieldsets.append((name_of_language, {"fields": list(own)}))
    return type(form.__name__, (form,), inputs), fieldsets


class SiteForm(TextsForm, access.AccessForm):
    unset = "—"
    new_logo = forms.FileField(label=_("Logo"), required=False, help_text=_("A PNG, JPEG, GIF or WebP file."))
    no_logo = forms.BooleanField(label=_("Remove the logo"), required=False)

    class Meta:
        widgets = {"colour": forms.ColorInput}

    def clean_new_logo(self) -> bytes | None:
        try:
            return (upload := self.cleaned_data["new_logo"]) and storing.as_small_png(upload, _LOGO_SIDE)
        except ImageError as error:
            raise forms.ValidationError(str(error)) from error

    def save(self, commit: bool = True) -> Site:
        if (logo := self.cleaned_data["new_logo"]) or self.cleaned_data["no_logo"]:
            self.instance.logo = logo
            self.instance.logo_stamp = hashlib.sha256(logo).hexdigest()[:16] if logo else ""
        return super().save(commit)


@admin.register(Site)
class SiteAdmin(HistoryAdmin):
    form, _languages = _with_texts(
        SiteForm,
        {"name": _line(_("Name")), "welcome": _prose(_("Welcome"), 5), "contact": _prose(_("Contact"), 3)},
    )
    fieldsets = [
        *_languages,
        (_("Looks"), {"fields": ["new_logo", "no_logo", "colour", "seen_version"]}),
        (_("Rights and access"), {"fields": [*access.FIELDS, "email"]}),
    ]

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    has_delete_permission = has_add_permission

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        """There is only one, so its list is its form."""
        if not self.has_view_permission(request):
            raise PermissionDenied
        return redirect(self._url("change", Site.objects.get_or_create()[0].pk))


class PageForm(TextsForm):
    def clean(self) -> dict[str, Any] | None:
        super().clean()
        if not self.instance.worded("title"):
            raise forms.ValidationError(_("Give the page a title in at least one language."))
        return self.cleaned_data


@admin.register(Page)
class PageAdmin(HistoryAdmin):
    form, _languages = _with_texts(PageForm, {"title": _line(_("Title")), "text": _prose(_("Text"), 12)})
    fieldsets = [*_languages, (None, {"fields": ["slug", "position", "published", "seen_version"]})]
    list_display = ["__str__", "slug", "position", "published"]
