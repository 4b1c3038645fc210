"""A record's extra fields on its form: an input for each of the archive's own, and one box for the rest."""

import json
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from archive.exchange.limits import BadFile, check_value
from archive.models import Field
from calendars.widgets import LineInput

_PLACEHOLDERS = {Field.Type.DATE.value: _("in any calendar"), Field.Type.LINK.value: "https://"}


class ColumnsField(forms.CharField):
    """Lines such as "Price: 100 toman". What lines cannot hold is shown, and read, as JSON."""

    def __init__(self) -> None:
        super().__init__(
            label=_("Extra fields"),
            help_text=_("One to a line, as in “Price: 100 toman”."),
            required=False,
            widget=forms.Textarea({"rows": 4, "class": "vLargeTextField"}),
        )

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        lines = "\n".join(f"{name}: {text}" for name, text in value.items())
        is_plain = _in_lines(lines) == value and not _is_json(lines)
        return lines if is_plain else json.dumps(value, ensure_ascii=False)

    def clean(self, value: Any) -> dict[str, Any]:
        text = super().clean(value)
        try:
            extra = json.loads(text) if _is_json(text) else _in_lines(text)
        except (ValueError, RecursionError):
            extra = None
        if not isinstance(extra, dict):
            raise forms.ValidationError(
                _("Write each on a line, once, as in “Price: 100 toman”; or all as JSON.")
            )
        try:
            check_value(extra, str(self.label), depth=4)  # or its export could not be imported
        except BadFile as error:
            raise forms.ValidationError(str(error)) from error
        return extra


def _is_json(text: str) -> bool:
    return text.startswith(("{", "["))


def _in_lines(text: str) -> dict[str, str] | None:
    """None if a line has no name, or has another's."""
    lines = [line.partition(": " if ": " in line else ":") for line in text.splitlines() if line.strip()]
    extra = {name.strip(): value.strip() for name, colon, value in lines if colon and name.strip()}
    return extra if len(extra) == len(lines) else None


class OwnInput(forms.CharField):
    """The input for one of the archive's own fields."""

    def __init__(self, field: Field) -> None:
        attributes = {"class": "vTextField", "placeholder": _PLACEHOLDERS.get(field.type, "")}
        attributes |= {"inputmode": "decimal"} if field.type == Field.Type.NUMBER else {}
        super().__init__(
            label=str(field),
            help_text=_("Only staff see and search it.") if field.private else "",
            required=False,
            widget=forms.Select if field.type == Field.Type.CHOICE else LineInput(attributes),
        )
        self.field = field

    def prepare_value(self, value: Any) -> Any:
        return value if value is None or isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def input_name(field: Field) -> str:
    return f"field_{field.pk}"


def show(form: Any) -> None:
    """Move the stored values of the archive's own fields from the box to their inputs."""
    rest = dict(form.instance.extra)
    for name, box in _inputs(form).items():
        form.initial[name] = value = rest.pop(box.field.name, "")
        if box.field.type == Field.Type.CHOICE:  # with a value that is no longer among the choices
            choices = dict.fromkeys(["", *box.field.choices, box.prepare_value(value) or ""])
            box.widget.choices = [(one, one or "—") for one in choices]
    form.initial["extra"] = rest


def gather(form: Any) -> None:
    """Put the inputs' values back with the box's. One that was not touched stays, whatever its type."""
    stored, extra = form.instance.extra, dict(form.cleaned_data.get("extra", {}))
    for name, box in _inputs(form).items():
        key, value = box.field.name, form.cleaned_data.get(name)
        if (
            name not in form.data
            or value == form.initial[name]
            or not (value or box.prepare_value(form.initial[name]))
        ):
            extra = ({key: stored[key]} if key in stored else {}) | extra
        elif value:
            try:
                extra[key] = box.field.read(value)
            except forms.ValidationError as error:
                form.add_error(name, error)
    form.cleaned_data["extra"] = {key: extra[key] for key in stored | extra if key in extra}  # in their order


def _inputs(form: Any) -> dict[str, OwnInput]:
    return {name: box for name, box in form.fields.items() if isinstance(box, OwnInput)}
