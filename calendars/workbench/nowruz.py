"""One Nowruz by the noon rule, and many against the arithmetic schemes."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calendars.methods import cycles
from calendars.systems.solar_hijri import SCHEMES, SOLAR_HIJRI, close_calls, equinox
from calendars.workbench.moments import IRAN_HOURS, day_with_weekday, moment
from calendars.workbench.tool import Result, Tool, last_year, number

MAX_YEARS = 2000
_WIDTH = 800


class Nowruz(Tool):
    title = _("Nowruz")
    summary = _(
        "A year's equinox against true noon; a span's leap cycles, and where each scheme leaves them."
    )
    example = "year=1404&from_year=1206&to_year=1498"

    year = number(_("Solar Hijri year"), required=False)
    from_year = number(_("From year"), required=False)
    to_year = last_year(MAX_YEARS)

    def compute(self, **values: Any) -> Result:
        year, span = values["year"], (values["from_year"], values["to_year"])
        if year is None and span == (None, None):
            raise forms.ValidationError({"year": _("Give a year, or a span of years.")})
        return {
            "year": None if year is None else self._year(year),
            "span": None
            if span == (None, None)
            else self._span(self.years_in(SOLAR_HIJRI, *span, MAX_YEARS)),
        }

    def _year(self, year: int) -> Result:
        first, last = SOLAR_HIJRI.year_span(year)
        ingress, language = equinox(year), self.language
        return {
            "year": year,
            "equinox": moment(ingress.moment, language, IRAN_HOURS, seconds=True),
            "true_noon": moment(ingress.noon, language, IRAN_HOURS, seconds=True),
            "minutes_after_noon": round(ingress.minutes_after_noon, 1),
            "jdn": first,
            "text": day_with_weekday(first, language),
            "leap": last - first == 365,
            "notes": [note.text(language) for note in close_calls(year)],
        }

    def _span(self, years: range) -> Result:
        return {
            "from_year": years[0],
            "to_year": years[-1],
            "cycles": [cycle._asdict() for cycle in cycles.cycles(years[0], years[-1])],
            "schemes": [
                {
                    "calendar": scheme.id,
                    "name": scheme.name(self.language),
                    "departures": [one._asdict() for one in cycles.departures(scheme, years[0], years[-1])],
                }
                for scheme in SCHEMES
            ],
        }

    def drawn(self) -> Result:
        if not (span := self.result["span"]):
            return {}
        scale = _WIDTH / (span["to_year"] - span["from_year"] + 1)

        def placed(item: Result, years: int) -> Result:
            left = (item["first_year"] - span["from_year"]) * scale
            return {**item, "x": f"{left:.1f}", "width": f"{max(years * scale, 1.5):.1f}"}

        def marks(scheme: Result) -> list[Result]:
            return [placed(one, one["last_year"] - one["first_year"] + 1) for one in scheme["departures"]]

        return {
            "cycles": [placed(cycle, cycle["years"]) for cycle in span["cycles"]],
            "schemes": [(scheme["name"], marks(scheme)) for scheme in span["schemes"]],
        }
