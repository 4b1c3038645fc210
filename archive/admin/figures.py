"""How many records there are, and how many of them are dated, scanned and published."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import Count, Exists, OuterRef, Q, QuerySet
from django.db.models.functions import TruncDate
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

import calendars
from archive.admin.jobs import admin_page
from archive.models import Record, Scan
from archive.models.record import UNDATED, visible_filter
from archive.models.visibility import draft_kinds
from calendars.templatetags.calendars import digits
from calendars.web.language import current_language, everyday_calendar

_COUNTED = {
    "records": Q(),
    "dated": ~Q(sort_earliest=UNDATED),
    "scanned": Q(Exists(Scan.objects.filter(record=OuterRef("pk")))),
    "public": visible_filter(None),
}

Row = tuple[str, list[tuple[int, int]]]  # a name, and each count with its share in per cent


def figures_page(request: HttpRequest) -> HttpResponse:
    if not (kinds := draft_kinds(request.user)):
        raise PermissionDenied
    records = Record.objects.filter(kind__in=kinds)
    collections = _counted(records, "collection__name")
    largest_first = sorted(collections.items(), key=lambda group: -group[1]["records"])
    rows = [_row(name or _("In no collection"), counts) for name, counts in largest_first]
    tables = [
        (_("Collection"), [_row(_("All records"), sum(collections.values(), Counter())), *rows]),
        (_("Entered by the end of"), list(_by_month(records))[::-1]),
    ]
    return admin_page(request, "figures", _("Figures"), tables=tables)


def _counted(records: QuerySet[Record], column: str) -> dict[Any, Counter[str]]:
    counts = {name: Count("pk", filter=condition or None) for name, condition in _COUNTED.items()}
    return {row.pop(column): Counter(row) for row in records.order_by().values(column).annotate(**counts)}


def _by_month(records: QuerySet[Record]) -> Iterator[Row]:
    """Running totals, in the reader's calendar."""
    calendar, gregorian = calendars.get(everyday_calendar()), calendars.get("gregorian")
    months: dict[tuple[int, int], Counter[str]] = defaultdict(Counter)
    for day, counts in _counted(records.annotate(day=TruncDate("created")), "day").items():
        months[calendar.from_jdn(gregorian.to_jdn(day.year, day.month, day.day))[:2]] += counts
    so_far: Counter[str] = Counter()
    for (year, month), counts in sorted(months.items()):
        so_far += counts
        yield _row(f"{calendar.month_name(year, month, current_language())} {digits(year)}", so_far)


def _row(name: str, counts: Counter[str]) -> Row:
    return name, [(counts[one], 100 * counts[one] // max(counts["records"], 1)) for one in _COUNTED]
