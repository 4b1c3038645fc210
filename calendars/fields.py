"""Form fields for a wording and its calendar."""

from typing import Any

from django import forms

from calendars import DateError, format_day, registry
from calendars.conversion import one_day
from calendars.language import current_language
from calendars.widgets import FROM_WORDING, CalendarSelect


class CalendarField(forms.CharField):
    """Cleans to a calendar's id. `keep` is a stored value that may stay although it names no calendar."""

    def __init__(self, *, required: bool = False, blank: Any = FROM_WORDING, **kwargs: Any) -> None:
        kwargs.pop("max_length", None)
        widget = CalendarSelect(blank="" if required else blank)
        super().__init__(required=required, **{**kwargs, "widget": widget})
        self.keep = ""

    def clean(self, value: Any) -> str:
        name = super().clean(value)
        if not name or name == self.keep:
            return name
        try:
            return registry.get(name).id
        except DateError as error:
            raise forms.ValidationError(error.text(current_language())) from error


class WordingField(forms.CharField):
    """Text kept to the letter, spaces and all. Whether it can be read is no reason to refuse it."""

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**{**kwargs, "strip": False})

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").replace("\r\n", "\n")  # browsers send every break as CRLF


class DayField(forms.CharField):
    """One certain day, typed in any calendar and cleaned to its day number."""

    def prepare_value(self, value: Any) -> Any:
        return format_day("christian", value, current_language()) if isinstance(value, int) else value

    def has_changed(self, initial: Any, data: Any) -> bool:
        return super().has_changed(self.prepare_value(initial), data)

    def clean(self, value: Any) -> Any:
        try:
            return one_day(super().clean(value), "christian")
        except DateError as error:
            raise forms.ValidationError(error.text(current_language())) from error
