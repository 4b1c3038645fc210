"""Rights, access to scans and the embargo, on the form of a record, a collection or the site."""

from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from archive.admin.history import VersionedForm
from archive.models.access import ScansAccess
from archive.text import rights

FIELDS = ["rights", "own_rights", "scans_access", "embargo"]


class AccessForm(VersionedForm):
    """The standard statements are a menu, and any other has a box of its own."""

    unset: Any = _("As above it")  # what an empty choice stands for

    rights = forms.CharField(label=_("Rights"), required=False, widget=forms.Select)
    own_rights = forms.CharField(
        label=_("Other rights statement"),
        required=False,
        widget=forms.Textarea({"rows": 2, "class": "vLargeTextField"}),
        help_text=_("In your own words, or as an address."),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        fields: Any = self.fields
        offered = [(address, gettext(name)) for address, name in rights.OFFERED.items()]
        fields["rights"].widget.choices = [("", self.unset), *offered]
        if "scans_access" in fields:
            fields["scans_access"].choices = [("", self.unset), *ScansAccess.choices]
        if self.instance.rights not in rights.OFFERED:
            self.initial.update(rights="", own_rights=self.instance.rights)

    def clean(self) -> dict[str, Any] | None:
        super().clean()
        given = self.cleaned_data
        if given.get("rights") and given.get("own_rights"):
            self.add_error("own_rights", _("Choose a statement or write one, but not both."))
        given["rights"] = given.get("rights") or given.get("own_rights", "")
        return given
