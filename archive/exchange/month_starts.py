"""Load a table of attested month starts."""

from collections import Counter
from pathlib import Path
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

import calendars
from archive import history
from archive.exchange.base import Hints, Row, column_key
from archive.exchange.files import open_files
from archive.exchange.limits import BadFile
from calendars import DateError
from calendars.conversion import one_day
from calendars.models import AttestedMonthStart
from calendars.systems.hijri import month_index

_NAMES = {
    "year": "hijri year, year, سال, سال قمری",
    "month": "hijri month, month, ماه, ماه قمری",
    "gregorian": "gregorian first day, gregorian, gregorian date",
    "julian": "julian first day, julian, julian date",
    "christian": "first day, start, date, آغاز, روز اول, تاریخ",
    "jdn": "jdn, first jdn, first day jdn",
    "source": "source, sources, منبع",
}
_FIELDS = {column_key(name): field for field, names in _NAMES.items() for name in names.split(",")}
_DAY_FIELDS = ("jdn", "gregorian", "julian", "christian")


@transaction.atomic
def import_month_starts(path: Path, table: str, encoding: str = "", sheet: str = "") -> Counter[str]:
    """All or nothing. A month that the table already has is updated."""
    files = open_files(path, Hints(lambda name: column_key(name) in _FIELDS, encoding, sheet))
    if files.unreadable:
        raise BadFile(" ".join(files.unreadable))
    fields = {_FIELDS.get(column_key(column)) for column in files.columns}
    if not {"year", "month"} <= fields or not fields.intersection(_DAY_FIELDS):
        raise BadFile(_("The file needs the columns hijri_year, hijri_month and gregorian_first_day."))
    stored = {(one.year, one.month): one for one in AttestedMonthStart.objects.filter(table=table)}
    seen: dict[tuple[int, int], tuple[int, str]] = {}
    counts: Counter[str] = Counter(created=0, updated=0, unchanged=0)
    for row in (row for source in files.sources for row in files.read(source) if isinstance(row, Row)):
        start = _read(row, table)
        month = (start.year, start.month)
        first_day, where = seen.setdefault(month, (start.first_day, row.where))
        if first_day != start.first_day:
            raise BadFile.at(
                row.where, _("This month has another first day in %(where)s.") % {"where": where}
            )
        old = stored.get(month)
        if old and (old.first_day, old.source) == (start.first_day, start.source):
            counts["unchanged"] += 1
            continue
        start.pk = old.pk if old else None
        start.save()
        history.commit(start, comment=path.name)
        stored[month] = start
        counts["updated" if old else "created"] += 1
    _check_lengths(stored, seen)
    return counts


def _read(row: Row, table: str) -> AttestedMonthStart:
    values: dict[str, Any] = {}
    notes = []
    for column, value in row.values.items():
        text = "" if value is None else str(value)
        if (field := _FIELDS.get(column_key(column))) and field not in values:
            values[field] = text.removesuffix(".0")
        elif text:
            notes.append(f"{column}: {text}")
    field = next((field for field in _DAY_FIELDS if values.get(field)), "christian")
    try:
        year, month = _month(values.get("year", ""), values.get("month", ""))
        day = values.get(field, "")
        first_day = one_day(f"JDN {day}") if field == "jdn" else _first_day(day, field, year, month)
        source = "; ".join(filter(None, (values.get("source"), *notes)))
        start = AttestedMonthStart(table=table, year=year, month=month, first_day=first_day, source=source)
        start.full_clean(validate_constraints=False)
    except DateError as error:
        raise BadFile.at(row.where, str(error)) from error
    except ValidationError as error:
        raise BadFile.at(row.where, " ".join(error.messages)) from error
    return start


def _month(year: str, month: str) -> tuple[int, int]:
    reading = calendars.parse(f"1 {month} {year} AH" if not month.isdecimal() else f"{year:0>4}/{month}/1 AH")
    assert reading.written
    assert reading.written[0]
    return reading.written[0][:2]


def _first_day(text: str, calendar: str, year: int, month: int) -> int:
    """The month itself tells 3/4/1850 from 4/3/1850: only one of them can be its start."""
    try:
        return one_day(text, calendar)
    except DateError as error:
        computed = calendars.get("hijri").to_jdn(year, month, 1)
        days = [one.earliest for one in error.candidates if one.weekday is not None and one.earliest]
        if not days:
            raise
        return min(days, key=lambda day: abs(day - computed))


def _check_lengths(
    stored: dict[tuple[int, int], AttestedMonthStart], seen: dict[tuple[int, int], tuple[int, str]]
) -> None:
    starts = {month_index(*month): start.first_day for month, start in stored.items()}
    for month, (first_day, where) in seen.items():
        for step in (-1, 1):
            length = abs(starts.get(month_index(*month) + step, first_day + 30) - first_day)
            if not 28 <= length <= 31:  # old almanacs do have a rare month of 28 or 31 days
                raise BadFile.at(where, _("This would make a month of %(days)d days.") % {"days": length})
