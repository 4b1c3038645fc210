"""The form that changes a whole selection of records."""

from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.widgets import AutocompleteSelect
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from archive.history import State
from archive.models import Collection, Place, Record
from archive.search.authorities import visible_authorities
from calendars.fields import CalendarField
from calendars.widgets import LineInput

_EMPTY: dict[str, State] = {
    "collection": {"collection_id": None},
    "place": {"place_id": None},
    "type": {"type": ""},
    "calendar": {"calendar": "", "replace_calendars": True},
}


def _chooser(name: str, label: Any) -> "forms.ModelChoiceField[Any]":
    field: Any = Record._meta.get_field(name)
    return forms.ModelChoiceField(
        None, label=label, required=False, widget=AutocompleteSelect(field, admin.site)
    )


class SelectionForm(forms.Form):
    collection = _chooser("collection", _("Collection"))
    place = _chooser("place", _("Place"))
    type = forms.CharField(label=_("Type"), required=False, max_length=255, widget=LineInput)
    status = forms.ChoiceField(
        label=_("Status"),
        required=False,
        choices=[("", "—"), ("published", _("published")), ("draft", _("draft"))],
    )
    calendar = CalendarField(
        label=_("Calendar"),
        blank="—",
        help_text=_("For the dates that have none. A wording that cannot be in it is left as it is."),
    )
    replace_calendars = forms.BooleanField(
        label=_("Also for dates that have another calendar"), required=False
    )
    empty = forms.MultipleChoiceField(
        label=_("Empty these fields"),
        required=False,
        widget=forms.CheckboxSelectMultiple,
        choices=[
            ("collection", _("Collection")),
            ("place", _("Place")),
            ("type", _("Type")),
            ("calendar", _("Calendar")),
        ],
    )

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request.POST if "post" in request.POST else None, label_suffix="")
        fields: Any = self.fields
        fields["collection"].queryset = visible_authorities(Collection, request.user)
        fields["place"].queryset = visible_authorities(Place, request.user)

    def clean(self) -> dict[str, Any] | None:
        for name in self.cleaned_data.get("empty", ()):
            if self.cleaned_data.get(name):
                self.add_error(name, _("Either give this a value or empty it."))
        if not self.errors and not self.values():
            raise forms.ValidationError(_("Choose something to change."))
        return super().clean()

    def values(self) -> State:
        """For `archive.editing.selections.change`."""
        given = self.cleaned_data
        values = {f"{name}_id": given[name].pk for name in ("collection", "place") if given[name]}
        if given["type"]:
            values["type"] = given["type"]
        if given["status"]:
            values["published"] = given["status"] == "published"
        if given["calendar"]:
            values |= {name: given[name] for name in ("calendar", "replace_calendars")}
        for name in given["empty"]:
            values |= _EMPTY[name]
        return values
