"""Editing attested month starts."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from calendars import format_day
from calendars.fields import DayField
from calendars.models import AttestedMonthStart
from calendars.names import names_in
from calendars.web.language import current_language


class MonthStartForm(forms.ModelForm):
    month = forms.TypedChoiceField(
        label=_("Month"), coerce=int, choices=lambda: names_in(current_language()).months["hijri"].items()
    )
    first_day = DayField(
        label=_("First day"),
        help_text=_("Its daylight, in any calendar but the lunar: “28 November 1848”, “۷ آذر ۱۲۲۷”."),
    )


@admin.register(AttestedMonthStart)
class MonthStartAdmin(admin.ModelAdmin):
    form: Any = MonthStartForm
    list_display = ["__str__", "began", "difference", "source"]
    list_filter = ["table"]
    search_fields = ["=year", "source"]

    @admin.display(description=_("first day"), ordering="first_day")
    def began(self, start: AttestedMonthStart) -> str:
        return format_day("christian", start.first_day, current_language())

    @admin.display(description=_("days after the computed start"))
    def difference(self, start: AttestedMonthStart) -> str:
        return "\u200e" + names_in(current_language()).number(start.days_from_tabular)

    def save_model(self, request: HttpRequest, obj: AttestedMonthStart, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        messages.info(request, _("Dates already stored follow this change after “tarikh renormalize”."))
