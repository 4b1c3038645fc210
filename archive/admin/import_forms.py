"""The forms of an import."""

from typing import Any

from django import forms
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

import calendars
from archive.exchange import columns, limits
from archive.exchange.plan import CONVERSIONS, Options
from archive.exchange.tables.layout import field_of
from calendars.widgets import CalendarSelect

_COLUMN, _NAME = "column_", "name_"


class FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    widget = FilesInput

    def clean(self, data: Any, initial: Any = None) -> Any:
        files = [forms.FileField.clean(self, one) for one in data or [None]]
        if sum(file.size for file in files) > limits.MAX_UPLOAD_MB * limits.MEGABYTE:
            message = _(
                "An upload can be at most %(limit)d MB. Larger files go through “tarikh import_records”."
            )
            raise forms.ValidationError(message, params={"limit": limits.MAX_UPLOAD_MB})
        return files


class UploadForm(forms.Form):
    uploads = FilesField(
        label=_("Files"),
        help_text=format_lazy(
            _("Tables, JSON, TEI, MARC, EAD or MODS, or a zip file of them, up to {} MB in all."),
            limits.MAX_UPLOAD_MB,
        ),
    )


class MappingForm(forms.Form):
    """Which fields it has depends on the file. `make_plan` checks the answers, as it does the command's."""

    calendar = forms.CharField(
        label=_("Calendar of rows that name none"), required=False, widget=CalendarSelect
    )
    conversions = forms.ChoiceField(
        label=_("The file's own conversions, before 1582"),
        required=False,
        choices=[("", _("Not known")), ("julian", _("Julian")), ("proleptic", _("Proleptic Gregorian"))],
    )
    publish = forms.BooleanField(label=_("Publish the records"), required=False)
    encoding = forms.CharField(label=_("Encoding, if it is not detected"), required=False)
    sheet = forms.CharField(label=_("Sheet, if there are several"), required=False)
    source = forms.CharField(label=_("Name of the catalogue, if its identifiers are its own"), required=False)
    overwrite = forms.BooleanField(label=_("Overwrite editors' changes"), required=False)
    skip_unreadable = forms.BooleanField(label=_("Skip files that cannot be read"), required=False)

    has_columns = False

    def options(self) -> Options:
        def starting(prefix: str) -> dict[str, str]:
            return {
                name.removeprefix(prefix): str(self.data[name])
                for name in self.data
                if name.startswith(prefix)
            }

        conversions = self.data.get("conversions", "")
        return Options(
            columns=starting(_COLUMN),
            calendar_names={label: id for label, id in starting(_NAME).items() if _is_id(id)},
            conversions=conversions if conversions in CONVERSIONS else "",
            confirms_guesses=True,
            publish="publish" in self.data,
            overwrite="overwrite" in self.data,
            skip_unreadable="skip_unreadable" in self.data,
            **{name: self.data.get(name, "").strip() for name in ("calendar", "encoding", "sheet", "source")},
        )

    @classmethod
    def showing(cls, options: dict[str, Any], names: list[str]) -> "MappingForm":
        """For these options, and a table with these columns."""
        form = cls(initial=options)
        if names:
            form._add_columns(names, options["columns"])
        for label, id in options["calendar_names"].items():
            form.fields[_NAME + label] = forms.CharField(
                label=_("“%s” stands for") % label,
                initial=id,
                required=False,
                widget=CalendarSelect(blank=""),
            )
        return form

    def _add_columns(self, names: list[str], chosen: dict[str, str]) -> None:
        self.has_columns = True
        choices = [("", "—"), *((name, name) for name in names)]
        for key in [*columns.FIELDS, *(key for key in chosen if field_of(key) in columns.FIELDS)]:
            self.fields[_COLUMN + key] = forms.ChoiceField(
                label=columns.FIELDS[field_of(key)], choices=choices, initial=chosen.get(key), required=False
            )

    @property
    def column_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith(_COLUMN)]

    @property
    def other_fields(self) -> list[forms.BoundField]:
        return [field for field in self if not field.name.startswith(_COLUMN)]


def _is_id(name: str) -> bool:
    """A name that stands for no calendar is offered back as it is, and says nothing."""
    try:
        return calendars.get(name).id == name
    except calendars.DateError:
        return False
