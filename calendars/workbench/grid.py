"""The perpetual calendar."""

from contextlib import suppress
from typing import Any

from django.utils.translation import gettext_lazy as _

import calendars
from calendars import Calendar, DateError, formatting
from calendars.fields import CalendarField
from calendars.names import names_in
from calendars.systems import roman
from calendars.workbench.tool import Result, Tool, number, text

_SATURDAY, _SUNDAY, _MONDAY = 5, 6, 0


class Grid(Tool):
    title = _("Perpetual calendar")
    summary = _("Any month or year of any calendar, with a second calendar in each cell.")
    example = "calendar=hijri&year=471&second=julian"

    calendar = CalendarField(label=_("Calendar"), required=True)
    year = number(_("Year"))
    month = text(_("Month, or the whole year"))
    second = CalendarField(label=_("Second calendar"), blank=_("The usual one"))

    def compute(self, **values: Any) -> Result:
        calendar, year = calendars.get(values["calendar"]), values["year"]
        second = calendars.get(
            values["second"] or ("hijri" if calendar.family == "christian" else "christian")
        )
        with self.blaming("year"):
            first, last = calendar.year_span(year)
        month = self.month_in(calendar, values["month"]) if values["month"] else None
        with self.blaming("month"):
            first, last = calendar.month_span(year, month) if month else (first, last)
        months: list[Result] = []
        for jdn in range(first, last + 1):
            date = calendar.from_jdn(jdn)
            if month in (None, date.month):
                # By the days themselves: a year that begins in mid-March holds two pieces of March.
                if (
                    not months
                    or months[-1]["month"] != date.month
                    or months[-1]["days"][-1]["jdn"] != jdn - 1
                ):
                    months.append(self._month(calendar, date, jdn))
                months[-1]["days"].append(self._day(calendar, second, date, jdn))
        computed = [one for one in (calendar, second) if one.lunar]
        return {
            "calendar": calendar.id,
            "second": second.id,
            "year": year,
            "text": formatting.format_year(calendar, year, self.language),
            "margin": max((_margin(one, first) for one in computed), default=0),
            "months": months,
        }

    def _month(self, calendar: Calendar, date: calendars.Date, jdn: int) -> Result:
        return {
            "month": date.month,
            "name": calendar.month_name(date.year, date.month, self.language),
            "first_weekday": names_in(self.language).weekdays[jdn % 7],
            "days": [],
        }

    def _day(self, calendar: Calendar, second: Calendar, date: calendars.Date, jdn: int) -> Result:
        day = {
            "day": date.day,
            "jdn": jdn,
            "text": formatting.format_date(calendar, date, self.language),
            "second": None,
        }
        with suppress(DateError):
            other = second.from_jdn(jdn)
            name = second.month_name(other.year, other.month, self.language)
            day["second"] = {
                **other._asdict(),
                "month_name": name,
                "text": formatting.format_date(second, other, self.language),
            }
        if calendar.era in ("julian", "christian", "gregorian"):
            is_named = date[1:] != (2, 30)
            day["roman"] = roman.name_of(calendar, date) if is_named else ""
            day["roman_text"] = roman.name_of(calendar, date, self.language) if is_named else ""
        return day

    def drawn(self) -> Result:
        family = calendars.get(self.result["calendar"]).family
        start = (
            _SATURDAY
            if self.language.startswith("fa") or "hijri" in family
            else _SUNDAY
            if family == "hebrew"
            else _MONDAY
        )
        weekdays = names_in(self.language).weekdays
        months = []
        for month in self.result["months"]:
            cells = [None] * ((month["days"][0]["jdn"] - start) % 7) + month["days"]
            cells += [None] * (-len(cells) % 7)
            months.append((month, [cells[at : at + 7] for at in range(0, len(cells), 7)]))
        names = [weekdays[(start + step) % 7] for step in range(7)]
        year = self.result["year"]
        return {
            "months": months,
            "weekdays": [(name, name[: 3 if name.isascii() else 1]) for name in names],
            "earlier": year - 1,
            "later": year + 1,
        }


def _margin(calendar: Calendar, jdn: int) -> int:
    with suppress(DateError):
        return calendar.margin(calendar.from_jdn(jdn))
    return 0
