"""The list of records: its search box and its filters."""

from contextlib import suppress
from typing import Any

from django.contrib import admin, messages
from django.db.models import Q, QuerySet
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.translation import gettext_lazy as _

import calendars
from archive.models import Dating, Record, Section
from archive.models.dating import NEEDS_REVIEW
from archive.search import Query, QueryError, Reader, read_query, search
from calendars import DateError, Reading, conversion
from calendars.web.language import current_language


class CalendarFilter(admin.SimpleListFilter):
    """Says which calendar the search box's date is in. It filters nothing by itself."""

    title = _("calendar of the date searched")
    parameter_name = "calendar"
    template = "admin/archive/calendar_filter.html"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [(id, id) for id in calendars.registry.COMMON]  # the template draws the whole menu

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return queryset

    def choices(self, changelist: Any) -> Any:
        yield {"others": {k: v for k, v in changelist.params.items() if k != self.parameter_name}}


class DatingFilter(admin.SimpleListFilter):
    title = _("dates")
    parameter_name = "dates"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        return [("review", _("To review")), ("override", _("Overridden")), ("none", _("Undated"))]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        if self.value() == "none":
            return queryset.filter(datings__isnull=True)
        datings = {
            "review": Dating.objects.filter(NEEDS_REVIEW),
            "override": Dating.objects.filter(basis=Dating.Basis.OVERRIDE),
        }.get(self.value() or "")
        return queryset if datings is None else queryset.filter(pk__in=datings.values("record_id"))


class AccessFilter(admin.SimpleListFilter):
    title = _("access")
    parameter_name = "access"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        return [
            ("embargo", _("Under embargo")),
            ("private", _("With private sections")),
            ("featured", _("On the first page")),
        ]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        conditions = {
            "embargo": Q(closed_until__isnull=False),
            "private": Q(pk__in=Section.objects.filter(private=True).values("record")),
            "featured": Q(featured=True),
        }
        return queryset.filter(conditions.get(self.value() or "", Q()))


def search_box(request: HttpRequest, records: QuerySet[Record], text: str) -> QuerySet[Record]:
    """One box for both: the text is a date if it reads as one, and words otherwise."""
    calendar = request.GET.get("calendar", "")
    try:
        query = read_query({"date": text, "calendar": calendar})
    except QueryError as error:
        if error.cause and error.cause.candidates:
            _tell(request, text, error=error.cause)
        return by_words(records, text, request.user)
    _tell(request, text, reading=query.readings["date"])
    dated = search(records, query)
    # A bare number may as well be an identifier or part of a shelfmark.
    return dated | by_words(records, text, request.user) if text.isdecimal() else dated


def by_words(records: QuerySet[Record], text: str, reader: Reader = None) -> QuerySet[Record]:
    with suppress(QueryError):
        return search(records, Query(words=read_query({"q": text}).words), reader)
    return records.none()


def _tell(
    request: HttpRequest, text: str, reading: Reading | None = None, error: DateError | None = None
) -> None:
    if request.method != "GET" or getattr(request, "told_reading", False):
        return
    request.told_reading = True  # type: ignore[attr-defined]  # the list asks once per filter
    context = {
        "reading": reading,
        "error": error and conversion.describe_error(error, text, current_language()),
    }
    messages.info(request, render_to_string("admin/archive/search_reading.html", context))
