"""How long lunar months really are."""

from typing import Any

from django.utils.translation import gettext_lazy as _

import calendars
from calendars.astronomy.lunations import Lunation, lunations
from calendars.workbench.moments import moment
from calendars.workbench.tool import Result, Tool, last_year, number

MAX_YEARS = 150
_WIDTH, _HEIGHT = 800, 200
_SHORTEST, _LONGEST = 29.25, 29.85  # the chart's foot and top: no lunation is outside these


class Lunations(Tool):
    title = _("Lunations")
    summary = _("The true time from one new moon to the next, over a span of Christian years.")
    example = "from_year=1960&to_year=1997"

    from_year = number(_("From year"))
    to_year = last_year(MAX_YEARS, required=True)

    def compute(self, **values: Any) -> Result:
        calendar = calendars.get("christian")
        years = self.years_in(calendar, values["from_year"], values["to_year"], MAX_YEARS)
        found = lunations(calendar.year_span(years[0])[0], calendar.year_span(years[-1])[1])
        return {
            "count": len(found),
            "shortest": self._described(min(found, key=lambda one: one.days)),
            "longest": self._described(max(found, key=lambda one: one.days)),
            "mean_days": round(sum(one.days for one in found) / len(found), 6),
            "results": [
                {"number": one.number, "start": round(one.start, 5), "days": round(one.days, 5)}
                for one in found
            ],
        }

    def _described(self, lunation: Lunation) -> Result:
        hours, minutes = divmod(round(lunation.days * 1440), 60)
        return {
            "number": lunation.number,
            "start": moment(lunation.start, self.language),
            "days": hours // 24,
            "hours": hours % 24,
            "minutes": minutes,
        }

    def drawn(self) -> Result:
        def height(days: float) -> str:
            return f"{(_LONGEST - days) / (_LONGEST - _SHORTEST) * _HEIGHT:.1f}"

        lengths = [one["days"] for one in self.result["results"]]
        points = (f"{_WIDTH * at / (len(lengths) - 1):.1f},{height(days)}" for at, days in enumerate(lengths))
        return {
            "points": " ".join(points),
            "levels": [(hours, height(29 + hours / 24)) for hours in (8, 12, 16, 20)],
        }
