"""Form widgets for a wording and its calendar."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calendars import DateError, HistoricalDate, registry
from calendars.web.language import current_language

FROM_WORDING = _("From the wording")


class LineInput(forms.TextInput):
    """One line in either direction; a text area if the value has line breaks, which an input would drop."""

    def __init__(self, attrs: dict[str, Any] | None = None) -> None:
        super().__init__({"dir": "auto", **(attrs or {})})

    def render(self, name: str, value: Any, attrs: dict[str, Any] | None = None, renderer: Any = None) -> Any:
        if isinstance(value, str) and "\n" in value:
            return forms.Textarea({**self.attrs, "rows": 2}).render(name, value, attrs, renderer)
        return super().render(name, value, attrs, renderer)


class WordingInput(LineInput):
    """A date as written, with a live preview of its reading.

    `name` is the input's own field, and `fields` names the others that the preview uses, by their part:
    `calendar`, `place`, and `override` and `override_calendar` for a choice that needs other words.
    `attrs` are the input's own, as for any widget.
    """

    class Media:
        css = {"all": ["calendars/reading.css"]}
        js = ["calendars/preview.js"]

    def __init__(self, preview_url: Any, name: str, **fields: Any) -> None:
        attrs = fields.pop("attrs", None)
        data = {f"data-{part.replace('_', '-')}": field for part, field in fields.items()}
        super().__init__(
            {"data-preview": preview_url, "data-name": name, "autocomplete": "off", **data, **(attrs or {})}
        )


class CalendarSelect(forms.Select):
    """The calendars by family. A value from outside the menu is shown too, so that saving keeps it."""

    def __init__(self, attrs: dict[str, Any] | None = None, blank: Any = FROM_WORDING) -> None:
        """`blank` labels the empty choice; without it there is none."""
        super().__init__(attrs)
        self.blank = blank

    def optgroups(self, name: str, value: list[str], attrs: dict[str, Any] | None = None) -> Any:
        menu = registry.menu(current_language())
        listed = {"", *(id for _heading, choices in menu for id, _name in choices)}
        own = [(id, calendar_name(id)) for id in value if id not in listed]
        self.choices = [*([("", self.blank)] if self.blank else []), *own, *menu]
        return super().optgroups(name, value, attrs)


class HistoricalDateInput(forms.MultiWidget):
    """A wording beside its calendar."""

    usual_calendar = ""  # chosen while there is no date yet

    def __init__(self, attrs: dict[str, Any] | None = None) -> None:
        parts: dict[str, Any] = {
            "text": LineInput(),
            "calendar": CalendarSelect({"aria-label": _("Calendar")}),
        }
        super().__init__(parts, attrs)

    def decompress(self, value: Any) -> list[str]:
        if isinstance(value, HistoricalDate):
            return [value.text, value.calendar]
        return [value or "", self.usual_calendar]

    def id_for_label(self, id_: str) -> str:
        return f"{id_}_0" if id_ else ""


def calendar_name(id: str) -> str:
    """A calendar's name, or the text itself where it names none."""
    try:
        return registry.get(id).name(current_language())
    except DateError:
        return id
