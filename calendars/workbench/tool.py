"""What the tools share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, ClassVar

from django import forms
from django.core.exceptions import NON_FIELD_ERRORS
from django.utils.functional import lazy
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from calendars import Calendar, DateError
from calendars.parsing.months import read_month
from calendars.web.allowance import allowance
from calendars.web.language import current_language
from calendars.web.numbers import digits

Result = dict[str, Any]


class Tool(forms.Form):
    """A form whose cleaning also does the work, so that every refusal names a field."""

    title: ClassVar[Any]
    summary: ClassVar[Any]
    example: ClassVar[str]  # a query string
    needs_no_question: ClassVar[bool] = False  # its page has something to show before anything is asked

    def __init__(self, data: Any = None, request: Any = None) -> None:
        super().__init__(data, label_suffix="")
        self.request = request
        self.language = current_language()
        self.result: Result = {}
        self.cause: DateError | None = None

    def compute(self, **values: Any) -> Result:
        """The answer as plain data, from the cleaned fields."""
        raise NotImplementedError

    def drawn(self) -> Result:
        """What the page needs besides."""
        return {}

    def clean(self) -> None:
        if not self.errors:
            with self.blaming(next(iter(self.fields), NON_FIELD_ERRORS)), allowance(self.request):
                self.result = self.compute(**self.cleaned_data)

    @contextmanager
    def blaming(self, field: str) -> Iterator[None]:
        try:
            yield
        except DateError as error:
            self.cause = error
            raise forms.ValidationError({field: error.text(self.language)}) from error

    def month_in(self, calendar: Calendar, text: str) -> int:
        with self.blaming("month"):
            return read_month(text, calendar.id)[1]

    def years_in(self, calendar: Calendar, first: int | None, last: int | None, limit: int) -> range:
        if first is None or last is None:
            missing = "from_year" if first is None else "to_year"
            raise forms.ValidationError({missing: _("Give the first and the last year.")})
        if not 0 <= last - first < limit:
            message = _("The span must run forwards, over at most %(limit)d years.") % {"limit": limit}
            raise forms.ValidationError({"to_year": message})
        for field, year in (("from_year", first), ("to_year", last)):
            with self.blaming(field):
                calendar.year_span(year)
        return range(first, last + 1)


def number(label: Any, required: bool = True) -> forms.IntegerField:
    """In a text box, since a browser's number box refuses Persian digits."""
    return forms.IntegerField(
        label=label, required=required, widget=forms.TextInput, min_value=-9999, max_value=9999
    )


def last_year(limit: int, required: bool = False) -> forms.IntegerField:
    field = number(_("To year"), required)
    field.help_text = format_lazy(_("{} years at most"), lazy(digits, str)(limit))
    return field


def text(label: Any, required: bool = False, **attrs: str) -> forms.CharField:
    return forms.CharField(label=label, required=required, widget=forms.TextInput({"dir": "auto", **attrs}))
