"""The crescent of one month, and the tabular calendars against a record of many."""

import math
from collections import Counter
from contextlib import suppress
from dataclasses import asdict
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

import calendars
from calendars import Calendar, DateError, formatting
from calendars.astronomy.moon import Evening, Visibility
from calendars.systems import attested, crescent, hijri
from calendars.workbench.moments import day_with_weekday, moment
from calendars.workbench.tool import Result, Tool, number, text

MAX_MONTHS = 24_000
VERDICTS = {
    Visibility.NAKED_EYE: _("Visible to the naked eye"),
    Visibility.PERHAPS: _("Visible with optical aid, and perhaps without"),
    Visibility.OPTICAL_AID: _("Visible only with optical aid"),
    Visibility.NONE: _("Not visible"),
}
_SKY = (240, 150)  # the drawing's width, and its height down to the horizon
_PIXELS_PER_DEGREE = 5


class Crescent(Tool):
    title = _("Crescent")
    summary = _("The young Moon at sunset in any place, and the day on which its month began.")
    example = "year=1430&month=3&place=tehran"

    year = number(_("Hijri year"))
    month = text(_("Month"), required=True)
    place = text(_("City, or latitude,longitude"), required=True, list="cities")

    def compute(self, **values: Any) -> Result:
        year, month = values["year"], self.month_in(hijri.HIJRI, values["month"])
        with self.blaming("place"):
            calendar = calendars.get(f"hijri-crescent@{values['place']}")
        assert isinstance(calendar, crescent.Crescent)
        first_day = calendar.to_jdn(year, month, 1)
        evenings = list(
            crescent.evenings(hijri.month_index(year, month), calendar.latitude, calendar.longitude)
        )
        evenings = [one for position, one in enumerate(evenings) if one.jdn < first_day or position < 2]
        recorded = [one for one in _tables() if hijri.month_index(year, month) in one.starts]
        starts = []
        for one in (calendar, hijri.HIJRI, calendars.get("hijri-umalqura"), *recorded):
            with suppress(DateError):  # Umm al-Qura's years are few
                starts.append(self._start(one, one.to_jdn(year, month, 1)))
        return {
            "text": formatting.format_month(calendar, year, month, self.language),
            "latitude": calendar.latitude,
            "longitude": calendar.longitude,
            "evenings": [self._evening(one, calendar.longitude) for one in evenings],
            "first_day": first_day,
            "first_days": starts,
        }

    def _start(self, calendar: Calendar, jdn: int) -> Result:
        return {
            "calendar": calendar.id,
            "name": calendar.name(self.language),
            "jdn": jdn,
            "text": day_with_weekday(jdn, self.language),
        }

    def _evening(self, evening: Evening, longitude: float) -> Result:
        quantities = {name: round(value, 4) if value else value for name, value in asdict(evening).items()}
        return {
            **quantities,
            "text": day_with_weekday(evening.jdn, self.language),
            "sunset": moment(evening.sunset, self.language, longitude / 15),
            "visibility": evening.visibility.value,
            "verdict": str(VERDICTS[evening.visibility]),
        }

    def drawn(self) -> Result:
        return {"evenings": [(evening, _sky(evening)) for evening in self.result["evenings"]]}


def _sky(evening: Result) -> dict[str, str]:
    """Looking west, with the Sun in the middle. The Moon's lit edge faces it."""
    width, height = _SKY
    right, up = -evening["azimuth_difference"] * _PIXELS_PER_DEGREE, evening["altitude"] * _PIXELS_PER_DEGREE
    x, y = min(max(width / 2 + right, 10), width - 10), min(max(height - up, 10), height + 18)
    angle = math.degrees(math.atan2(up + 0.83 * _PIXELS_PER_DEGREE, -right))
    return {"transform": f"translate({x:.1f} {y:.1f}) rotate({angle:.0f})"}


def _tables() -> list[attested.Attested]:
    return [attested.Attested(name) for name in attested.table_names()]


class Accuracy(Tool):
    title = _("How good is the table?")
    summary = _("The tabular Hijri calendars against the month starts that the archive has on record.")
    example = ""

    table = forms.ChoiceField(
        label=_("Table of attested months"),
        choices=lambda: [(name, name) for name in attested.table_names()],
        error_messages={
            "invalid_choice": _("There is no such table. Load one with “tarikh import_month_starts”.")
        },
    )
    from_year = number(_("From year"), required=False)
    to_year = number(_("To year"), required=False)

    def compute(self, **values: Any) -> Result:
        first, last = (
            hijri.month_index(year, 1) for year in (values["from_year"] or 1, (values["to_year"] or 9999) + 1)
        )
        starts = {
            index: jdn
            for index, jdn in attested.Attested(values["table"]).starts.items()
            if first <= index < last
        }
        if not 0 < len(starts) <= MAX_MONTHS:
            message = _("The span must hold from 1 to %(limit)d of the table's months.") % {
                "limit": MAX_MONTHS
            }
            raise forms.ValidationError({"to_year": message})
        return {
            "months": len(starts),
            "results": [self._scored(calendar, starts) for calendar in hijri.TABULAR],
        }

    def _scored(self, calendar: Calendar, starts: dict[int, int]) -> Result:
        misses = Counter(
            min(abs(jdn - calendar.to_jdn(*hijri.month_at(index), 1)), 3) for index, jdn in starts.items()
        )
        shares = {name: round(100 * misses[days] / len(starts), 2) for days, name in enumerate(_SHARES)}
        return {"calendar": calendar.id, "name": calendar.name(self.language), **shares}


_SHARES = ("right", "one_day_off", "two_days_off", "further_off")
