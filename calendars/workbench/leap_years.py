"""Sayyad's survey of 3,920 Solar Hijri years, beside the same survey of our own sky."""

from collections import Counter
from typing import Any

from django.utils.translation import gettext_lazy as _

from calendars.methods import cycles
from calendars.systems.solar_hijri import SAYYAD
from calendars.workbench.tool import Result, Tool

_WIDTH, _HEIGHT = 800, 240
_FOOT, _TOP = 330, 366  # the chart's, in minutes beyond 365 days
_MINUTES_RULED = range(330, 361, 10)
_YEARS_MARKED = range(-500, 2980, 500)


class LeapYears(Tool):
    title = _("Leap years over 3,920 years")
    summary = _(
        "Sayyad's sub-spans and cycles of the Solar Hijri calendar, and the true length of each year."
    )
    example = ""
    needs_no_question = True

    def compute(self, **values: Any) -> Result:
        years, published = cycles.SURVEYED_YEARS, cycles.sayyads_cycles()
        sub_spans = cycles.sub_spans(published)
        types = cycles.types_of(sub_spans)
        his, ours = (
            Counter(one.years for one in found) for found in (published, cycles.cycles(years[0], years[-1]))
        )
        lengths = {year: cycles.true_year_days(year) for year in years}
        return {
            "from_year": years[0],
            "to_year": years[-1],
            "sub_spans": [
                {
                    **one._asdict(),
                    "last_year": one.last_year,
                    "years": sum(one.cycles),
                    "type": types[one.cycles],
                }
                for one in sub_spans
            ],
            "cycles": [
                {
                    "years": length,
                    "published": his[length],
                    "percent": round(100 * his[length] / his.total(), 2),
                    "computed": ours[length],
                }
                for length in sorted(his)
            ],
            "other_nowruz": [
                year
                for run in cycles.departures(SAYYAD, years[0], years[-1])
                for year in range(run.first_year, run.last_year + 1)
            ],
            "shortest": _described(*min(lengths.items(), key=lambda item: item[1])),
            "longest": _described(*max(lengths.items(), key=lambda item: item[1])),
            "year_days": [round(days, 6) for days in lengths.values()],
        }

    def drawn(self) -> Result:
        first, lengths = self.result["from_year"], self.result["year_days"]

        def across(year: int) -> str:
            return f"{(year - first) * _WIDTH / (len(lengths) - 1):.1f}"

        def down(minutes: float) -> str:
            return f"{(_TOP - minutes) / (_TOP - _FOOT) * _HEIGHT:.1f}"

        places = {year: (across(year), down((days - 365) * 1440)) for year, days in enumerate(lengths, first)}
        return {
            "dots": "".join(f"M{x} {y}h0" for x, y in places.values()),
            "extremes": [places[self.result[name]["year"]] for name in ("shortest", "longest")],
            "levels": [(f"{minutes // 60}:{minutes % 60:02}", down(minutes)) for minutes in _MINUTES_RULED],
            "years": [(year, across(year)) for year in _YEARS_MARKED],
            "sub_spans": [(one, cycles.runs(one["cycles"])) for one in self.result["sub_spans"]],
        }


def _described(year: int, days: float) -> Result:
    minutes, seconds = divmod(round((days - 365) * 86400), 60)
    return {"year": year, "days": 365, "time": f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"}
