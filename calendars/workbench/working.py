"""The hand methods, on the reader's own date."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

import calendars
from calendars import DateError, conversion
from calendars.fields import CalendarField
from calendars.methods.hand import conversions, weekdays
from calendars.methods.hand.working import Working
from calendars.names import names_in
from calendars.systems.hijri import HIJRI
from calendars.systems.western import JULIAN
from calendars.widgets import calendar_name
from calendars.workbench.tool import Result, Tool, text


class ShowWorking(Tool):
    title = _("Show the working")
    summary = _("The hand methods of the zijes and of modern studies, step by step, beside the exact answer.")
    example = "date=9+Ramadan+471"

    date = text(_("Date"), required=True)
    calendar = CalendarField(label=_("Calendar"))
    to = forms.ChoiceField(
        label=_("Convert to"),
        required=False,
        choices=lambda: [
            ("", _("The usual one")),
            *((id, calendar_name(id)) for id in conversions.MEAN_YEAR_DAYS),
        ],
    )

    def compute(self, **values: Any) -> Result:
        reading = calendars.parse(values["date"], values["calendar"] or None)
        if (jdn := reading.earliest) is None or jdn != reading.latest:
            raise forms.ValidationError({"date": _("The methods need one day, not a month or a span.")})
        # A Hijri date is worked as it is written, whatever its weekday or variant has made of it.
        lunar = reading.written[0] if reading.written and reading.written[0] else HIJRI.from_jdn(jdn)
        jdn = HIJRI.month_span(*lunar[:2])[0] + lunar.day - 1
        source = self._source(reading, jdn)
        target = calendars.get(values["to"] or ("julian" if source is HIJRI else "hijri"))
        for_hijri = (weekdays.sayyad, weekdays.biruni, weekdays.ismaili, weekdays.abdollahy, weekdays.zij)
        methods: list[Callable[[], Working]] = [
            lambda: weekdays.solar_cycle(JULIAN.from_jdn(jdn)),
            lambda: conversions.by_interval(jdn, source, target),
            lambda: conversions.by_coefficients(jdn, source, target),
            lambda: conversions.by_tables(jdn, source),
        ]
        workings = (
            [*(method(lunar) for method in for_hijri), weekdays.zij(lunar, thursday=True)]
            if lunar.year > 0
            else []
        )
        for method in methods:
            with suppress(DateError):  # a calendar that does not reach the date
                workings.append(method())
        return {
            "reading": conversion.describe(reading, self.language),
            "methods": list(map(self._described, workings)),
        }

    def _source(self, reading: calendars.Reading, jdn: int) -> calendars.Calendar:
        """The calendar with a mean year that is nearest to the date's own."""
        own = calendars.get(reading.calendar)
        if own.id in conversions.MEAN_YEAR_DAYS:
            return own
        if own.era in conversions.MEAN_YEAR_DAYS:
            return calendars.get(own.era)
        is_gregorian = (
            own.family == "christian"
            and own.from_jdn(jdn)[1:] == calendars.get("gregorian").from_jdn(jdn)[1:]
        )
        return calendars.get("gregorian") if is_gregorian else JULIAN

    def _described(self, working: Working) -> Result:
        language, figures = self.language, names_in(self.language).number
        return {
            "id": working.id,
            "name": working.name.text(language),
            "question": working.question.text(language),
            "steps": [
                {"text": one.what.text(language), "arithmetic": figures(one.arithmetic)}
                for one in working.steps
            ],
            "answer": working.answer_text.text(language),
            "exact": working.exact_text.text(language),
            "approximate": working.approximate,
            "misses": working.answer != working.exact,
        }
