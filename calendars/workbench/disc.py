"""A perpetual table as three discs on one pin.

Each disc has seven sectors. Turning the middle one adds the year's number to the period's, and turning
the top one adds the month's, so that every day of the month stands in the sector of its weekday.
"""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from calendars.methods.perpetual import WEEK
from calendars.web.numbers import digits
from calendars.workbench.perpetual import Forwards
from calendars.workbench.tool import Result

SECTOR_DEGREES = 360 / 7
_FILLED_DEGREES = 48  # of a sector, leaving room beside its edges


class Ring(NamedTuple):
    inner: int
    outer: int
    per_line: int
    line_height: int = 19


_RINGS = {
    "weekdays": Ring(318, 350, 1),
    "periods": Ring(270, 318, 5),
    "years": Ring(216, 270, 8),
    "months": Ring(128, 195, 1, 16),
    "days": Ring(72, 128, 3, 22),
}
_POINTER_FOOT = _RINGS["months"].outer


class Disc(Forwards):
    title = _("Turning disc")
    summary = _("A perpetual calendar of three discs, to turn on the screen or to print and cut out.")

    def drawn(self) -> Result:
        table = self.result
        path: Result = next(iter(table["paths"]), {})
        year_rows, day_rows = table["year_rows"], table["day_rows"]
        # Years run against the turn, so that bringing one to a period adds it. The months' rows already do.
        years = [year_rows[-sector % 7]["years"] for sector in WEEK]
        return {
            "base": self._disc(
                0,
                _ring("weekdays", [[name] for name in day_rows[-1]["weekdays"]], path.get("weekday")),
                _ring("periods", table["periods"], path.get("period")),
            ),
            "middle": self._disc(path.get("link", 1) - 1, _ring("years", years, path.get("place"))),
            "top": self._disc(
                path.get("column", 0),
                _ring("months", [row["months"] for row in year_rows], path.get("month_name")),
                _ring("days", [day_rows[sector - 1]["days"] for sector in WEEK], path.get("day")),
            ),
            "pointer": f"M-13 -{_RINGS['years'].inner - 2}h26L0 -{_POINTER_FOOT}z",
        }

    def _disc(self, turn: int, *rings: Result) -> Result:
        inner, outer = rings[-1]["inner"], rings[0]["outer"]
        edges = ((sector + 0.5) * SECTOR_DEGREES for sector in WEEK)
        return {
            "turn": turn,
            "degrees": f"{turn * SECTOR_DEGREES:.2f}",
            "radius": outer,
            "rings": rings,
            "edges": "".join(f"M{_point(inner, edge)}L{_point(outer, edge)}" for edge in edges),
        }


def _ring(name: str, sectors: Sequence[Sequence[Any]], lit: Any) -> Result:
    ring, labels = _RINGS[name], []
    for sector, values in enumerate(sectors):
        lines = _evenly(values, ring.per_line)
        top = (ring.inner + ring.outer + (len(lines) - 1) * ring.line_height) / 2
        for row, line in enumerate(lines):
            for at, value in enumerate(line):
                degrees = sector * SECTOR_DEGREES + (at - (len(line) - 1) / 2) * _FILLED_DEGREES / len(line)
                transform = f"rotate({degrees:.2f}) translate(0 -{top - row * ring.line_height:.1f})"
                labels.append(
                    {"text": digits(value), "transform": transform, "lit": value == lit, "sector": sector}
                )
    return {"name": name, "inner": ring.inner, "outer": ring.outer, "labels": labels}


def _evenly(values: Sequence[Any], most: int) -> list[Sequence[Any]]:
    if not values:
        return []
    length = math.ceil(len(values) / math.ceil(len(values) / most))
    return [values[at : at + length] for at in range(0, len(values), length)]


def _point(radius: int, degrees: float) -> str:
    return f"{radius * math.sin(math.radians(degrees)):.1f} {-radius * math.cos(math.radians(degrees)):.1f}"
