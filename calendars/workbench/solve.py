"""Recover a lost year or day."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

import calendars
from calendars import formatting
from calendars.fields import CalendarField
from calendars.methods import solver
from calendars.names import names_in
from calendars.parsing.tokens import Kind
from calendars.parsing.words import lexicon
from calendars.web.language import current_language
from calendars.workbench.tool import Result, Tool, last_year, number, text

MAX_YEARS = 2000
MAX_DATES = 6000  # that are tried
MAX_PREDICTED_MONTHS = 60


def _weekdays() -> list[tuple[str, str]]:
    keys = (name.lower() for name in names_in("en").weekdays)
    return [("", "—"), *zip(keys, names_in(current_language()).weekdays, strict=True)]


class WeekdayField(forms.CharField):
    """A weekday's name in any language that the parser reads."""

    def clean(self, value: Any) -> Any:
        if not (name := super().clean(value)):
            return None
        if (weekday := lexicon.meaning(lexicon.simplify(name), Kind.WEEKDAY)) is None:
            raise forms.ValidationError(_("Give a weekday by its name, such as “friday”."))
        return weekday


def weekday_field(required: bool = False) -> WeekdayField:
    return WeekdayField(label=_("Weekday"), required=required, widget=forms.Select(choices=_weekdays))  # type: ignore[arg-type]


class Solve(Tool):
    title = _("Recover a lost date")
    summary = _("From a weekday, a day, a month or a damaged year, list the dates that fit.")
    example = "calendar=hijri&weekday=friday&day=9&month=Ramadan&from_year=468&to_year=477"

    calendar = CalendarField(label=_("Calendar"), required=True)
    weekday = weekday_field()
    day = text(_("Day"), placeholder="1?")
    month = text(_("Month"))
    year = text(_("Year, with lost digits"), placeholder="4?1")
    from_year = number(_("From year"), required=False)
    to_year = last_year(MAX_YEARS)

    def compute(self, **values: Any) -> Result:
        calendar = calendars.get(values["calendar"])
        years = self._years(calendar, values["year"], values["from_year"], values["to_year"])
        month = self.month_in(calendar, values["month"]) if values["month"] else None
        with self.blaming("day"):
            days = (
                [day for day in solver.numbers_like(values["day"]) if 1 <= day <= 32]
                if values["day"]
                else None
            )
        if days == []:
            raise forms.ValidationError({"day": _("No month has such a day.")})
        months = len(years) * (1 if month else 12)
        limit, work = (
            (MAX_PREDICTED_MONTHS, months)
            if calendar.predicted
            else (MAX_DATES, months * len(days or range(30)))
        )
        if work > limit:
            message = _(
                "At most %(limit)d dates can be tried at once. Narrow the span, or give the month and day."
            )
            raise forms.ValidationError({"to_year": message % {"limit": limit}})
        fits = solver.solve(calendar, years, month, days, values["weekday"])
        return {
            "calendar": calendar.id,
            "count": len(fits),
            "results": [self._described(calendar, fit) for fit in fits],
        }

    def _years(
        self, calendar: calendars.Calendar, pattern: str, first: int | None, last: int | None
    ) -> list[int]:
        if not pattern:
            return list(self.years_in(calendar, first, last, MAX_YEARS))
        first = max(calendar.first_year, 1 if first is None else first)
        last = min(calendar.last_year, calendar.last_year if last is None else last)
        with self.blaming("year"):
            years = [year for year in solver.numbers_like(pattern) if first <= year <= last]
        if len(years) > MAX_YEARS:
            self.years_in(calendar, years[0], years[-1], MAX_YEARS)
        return years

    def _described(self, calendar: calendars.Calendar, fit: solver.Fit) -> Result:
        western = calendars.get("christian")
        in_reach = western.first_jdn <= fit.jdn <= western.last_jdn
        return {
            **fit.date._asdict(),
            "jdn": fit.jdn,
            "shift": fit.shift,
            "weekday": names_in(self.language).weekdays[fit.jdn % 7],
            "text": formatting.format_date(calendar, fit.date, self.language),
            "christian": calendars.format_day("christian", fit.jdn, self.language) if in_reach else "",
        }
