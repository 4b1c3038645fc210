"""The perpetual tables, with a date's path lit: forwards to its weekday, and backwards to its year."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.http import urlencode
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

import calendars
from calendars import Reading, formatting
from calendars.fields import CalendarField
from calendars.methods import perpetual
from calendars.methods.perpetual import WEEK, Month, Path, Table
from calendars.names import names_in
from calendars.widgets import calendar_name
from calendars.workbench.solve import weekday_field
from calendars.workbench.tool import Result, Tool, last_year, number, text

MAX_YEARS = 100
_YEARS_BEFORE, _YEARS_AFTER = 3, 6  # offered around a date, as in the book's example


def _table_field(required: bool) -> forms.ChoiceField:
    own = [] if required else [("", _("The date's own"))]
    return forms.ChoiceField(
        label=_("Table"),
        required=required,
        choices=lambda: [*own, *((id, calendar_name(id)) for id in perpetual.CALENDARS)],
    )


def table_for(reading: Reading) -> str:
    """The table of a day's own calendar, or the Christian one that was in force."""
    own = calendars.get(reading.calendar)
    if own.family in ("hijri", "solar-hijri"):
        return own.family
    assert reading.earliest is not None
    western = own if own.family == "christian" else calendars.get("christian")
    in_gregorian = calendars.get("gregorian").from_jdn(reading.earliest)
    return "gregorian" if western.from_jdn(reading.earliest)[1:] == in_gregorian[1:] else "julian"


class TableTool(Tool):
    """What the tables and the disc share: the scales, and paths through them, as plain data."""

    def described(self, table: Table, paths: Sequence[Path]) -> Result:
        weekdays = names_in(self.language).weekdays
        return {
            "calendar": table.calendar.id,
            "first_year": table.years[0],
            "last_year": table.years[-1],
            "periods": [[one.label for one in table.periods if one.number == at] for at in WEEK],
            "year_rows": [
                {
                    "years": [place for place, number in table.year_numbers.items() if number == row],
                    "links": [perpetual.link_at(row, column) for column in WEEK],
                    "months": [
                        self._month(table, one) for one in table.months if perpetual.row_of(one) == row
                    ],
                }
                for row in WEEK
            ],
            "day_rows": [
                {
                    "days": list(range(day, table.longest_month + 1, 7)),
                    "weekdays": [weekdays[perpetual.weekday_at(day, column)] for column in WEEK],
                }
                for day in range(1, 8)
            ],
            "paths": [self._path(table, path) for path in paths],
        }

    def _month(self, table: Table, month: Month) -> str:
        name = table.calendar.month_name(1, month.month, self.language)
        return gettext("%(month)s, leap") % {"month": name} if month.leap else name

    def _path(self, table: Table, path: Path) -> Result:
        return {
            **path.date._asdict(),
            "text": formatting.format_date(table.calendar, path.date, self.language),
            "period": path.period.label,
            "period_column": path.period.number,
            "place": path.place,
            "year_row": path.year_number,
            "link": path.link,
            "month_name": self._month(table, path.month),
            "month_row": path.month_row,
            "column": path.column,
            "day_row": (path.date.day - 1) % 7,
            "weekday": names_in(self.language).weekdays[path.weekday],
        }

    def drawn(self) -> Result:
        paths = self.result["paths"]
        lit = {name: {path[name] for path in paths} for name in ("period", "place", "month_name", "day")}
        return {
            "lit": lit,
            "year_rows": [(row, self._links(at, row)) for at, row in enumerate(self.result["year_rows"])],
            "day_rows": [(row, self._weekdays(at, row)) for at, row in enumerate(self.result["day_rows"])],
        }

    def _links(self, at: int, row: Result) -> list[tuple[int, str]]:
        """Each cell with its part in the paths: one that is read, one that is passed, or none."""

        def part(column: int, path: Result) -> int:
            stops = ((path["year_row"], path["period_column"]), (path["month_row"], path["column"]))
            from_period = column == path["period_column"] and at < path["year_row"]
            from_year = at == path["year_row"] and column < path["period_column"]
            from_month = at == path["month_row"] and column > path["column"]
            downwards = column == path["column"] and at > path["month_row"]
            return _READ if (at, column) in stops else from_period or from_year or from_month or downwards

        return [(link, self._class(part, column)) for column, link in enumerate(row["links"])]

    def _weekdays(self, at: int, row: Result) -> list[tuple[str, str, str]]:
        def part(column: int, path: Result) -> int:
            downwards = column == path["column"] and at < path["day_row"]
            from_day = at == path["day_row"] and column < path["column"]
            return _READ if (at, column) == (path["day_row"], path["column"]) else downwards or from_day

        return [
            (name, name[: 3 if name.isascii() else 1], self._class(part, column))
            for column, name in enumerate(row["weekdays"])
        ]

    def _class(self, part: Any, column: int) -> str:
        paths = self.result["paths"]
        strongest = max((part(column, path) for path in paths), default=0)
        if strongest == _READ:
            return "read"
        return "passed" if strongest and len(paths) <= _MOST_TRACED else ""


_READ = 2
_MOST_TRACED = 2  # more paths than these would tint the whole table


class Forwards(TableTool):
    title = _("Perpetual tables")
    summary = _("The Hijri, Christian and Solar Hijri tables, with the path from a date to its weekday.")
    example = "date=9+Ramadan+471"
    needs_no_question = True

    date = text(_("Date"))
    calendar = CalendarField(label=_("Calendar"))
    table = _table_field(required=False)

    def compute(self, **values: Any) -> Result:
        if not values["date"]:
            return self.described(perpetual.table(values["table"] or "hijri"), [])
        reading = calendars.parse(values["date"], values["calendar"] or values["table"] or None)
        if reading.earliest is None or reading.earliest != reading.latest:
            raise forms.ValidationError({"date": _("The methods need one day, not a month or a span.")})
        table = perpetual.table(values["table"] or table_for(reading))
        # A Hijri date is looked up as it is written, whatever its weekday or variant has made of it.
        written = reading.written[0] if reading.written and table.calendar.lunar else None
        return self.described(table, [table.forwards(written or table.calendar.from_jdn(reading.earliest))])

    def drawn(self) -> Result:
        queries = map(self._backwards_query, self.result["paths"])
        return {**super().drawn(), "backwards": next(queries, "")}

    def _backwards_query(self, path: Result) -> str:
        weekday = perpetual.weekday_at(path["day"], path["column"])
        query = {
            "table": self.result["calendar"],
            "weekday": names_in("en").weekdays[weekday].lower(),
            "day": path["day"],
            "month": path["month"],
            "from_year": max(path["year"] - _YEARS_BEFORE, self.result["first_year"]),
            "to_year": min(path["year"] + _YEARS_AFTER, self.result["last_year"]),
        }
        return urlencode(query)


class Backwards(TableTool):
    title = _("Perpetual tables, backwards")
    summary = _("The path from a weekday, a day and a month to the years that have them.")
    example = "table=hijri&weekday=friday&day=9&month=Ramadan&from_year=468&to_year=477"

    table = _table_field(required=True)
    weekday = weekday_field(required=True)
    day = number(_("Day"))
    month = text(_("Month"), required=True)
    from_year = number(_("From year"))
    to_year = last_year(MAX_YEARS, required=True)

    def compute(self, **values: Any) -> Result:
        table = perpetual.table(values["table"])
        if not 1 <= values["day"] <= table.longest_month:
            raise forms.ValidationError({"day": _("No month has such a day.")})
        month = self.month_in(table.calendar, values["month"])
        years = self.years_in(table.calendar, values["from_year"], values["to_year"], MAX_YEARS)
        for field in ("from_year", "to_year"):
            with self.blaming(field):
                table.check_year(values[field])
        return self.described(table, table.backwards(values["weekday"], month, values["day"], years))
