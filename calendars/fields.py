"""Form fields for a wording and its calendar."""

from typing import Any

from django import forms
from django.contrib.admin.widgets import AdminTextInputWidget
from django.forms.widgets import ChoiceWidget
from django.utils.choices import CallableChoiceIterator

from calendars import DateError, HistoricalDate, format_day, registry
from calendars.conversion import one_day
from calendars.web.language import current_language
from calendars.widgets import FROM_WORDING, CalendarSelect, HistoricalDateInput


class CalendarField(forms.CharField):
    """Cleans to a calendar's id. `keep` is a stored value that may stay although it names no calendar."""

    def __init__(self, *, required: bool = False, blank: Any = FROM_WORDING, **kwargs: Any) -> None:
        kwargs.pop("max_length", None)
        blank = "" if required else blank
        if kwargs.get("widget") in (None, AdminTextInputWidget):  # the admin gives that to any text column
            kwargs["widget"] = CalendarSelect(blank=blank)
        super().__init__(required=required, **kwargs)
        self.keep = ""
        if isinstance(self.widget, CalendarSelect):
            self.widget.blank = blank if self.widget.blank is FROM_WORDING else self.widget.blank
        elif isinstance(self.widget, ChoiceWidget) and not self.widget.choices:
            self.widget.choices = CallableChoiceIterator(lambda: _choices(blank))

    def clean(self, value: Any) -> str:
        name = super().clean(value)
        if not name or name == self.keep:
            return name
        try:
            return registry.get(name).id
        except DateError as error:
            raise forms.ValidationError(error.text(current_language())) from error


def _choices(blank: Any) -> list[tuple[str, Any]]:
    names = [(one.id, one.name(current_language())) for one in registry.available(tables=True)]
    return [("", blank), *names] if blank else names


class WordingField(forms.CharField):
    """Text kept to the letter, spaces and all. Whether it can be read is no reason to refuse it."""

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**{**kwargs, "strip": False})

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").replace("\r\n", "\n")  # browsers send every break as CRLF


class DayField(forms.CharField):
    """One certain day, typed in any calendar and cleaned to its day number; or None, if it is optional."""

    def prepare_value(self, value: Any) -> Any:
        return format_day("christian", value, current_language()) if isinstance(value, int) else value

    def has_changed(self, initial: Any, data: Any) -> bool:
        return super().has_changed(self.prepare_value(initial), data)

    def clean(self, value: Any) -> Any:
        if self.disabled and isinstance(value, int):
            return value
        if not (text := super().clean(value)):
            return None
        try:
            return one_day(text, "christian")
        except DateError as error:
            raise forms.ValidationError(error.text(current_language())) from error


class HistoricalDateFormField(forms.MultiValueField):
    """A wording and its calendar, cleaned to a HistoricalDate, or to None if there is no wording."""

    widget = HistoricalDateInput

    def __init__(self, *, calendar: str = "", **kwargs: Any) -> None:
        parts = (WordingField(required=False), CalendarField())
        super().__init__(parts, require_all_fields=False, **kwargs)
        self.widget.usual_calendar = calendar

    def clean(self, value: Any) -> HistoricalDate | None:
        date = super().clean(value)
        if date is None and self.required:
            raise forms.ValidationError(self.error_messages["required"], "required")
        return date

    def compress(self, data_list: list[str]) -> HistoricalDate | None:
        return HistoricalDate(*data_list) if data_list and data_list[0].strip() else None

    def has_changed(self, initial: Any, data: Any) -> bool:
        """A calendar beside no wording is no change, so an untouched row of a formset stays empty."""
        return bool(initial or data[0]) and super().has_changed(initial, data)
