"""The first page: a welcome, and some ways into the archive."""

from collections.abc import Iterator
from typing import Any

from django.db.models import Exists, OuterRef
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

import calendars
from archive.dates import evidence
from archive.models import Collection, Dating, Record
from archive.pages.browsing import rows_of
from archive.pages.links import search_url
from archive.pages.results import hit_of
from archive.pages.timeline import timeline
from archive.search import Query, Reader, read_query
from archive.search.loading import load
from archive.search.paging import count_hits, find_page
from archive.showing.date_line import is_in_doubt
from calendars.systems.hijri import LUNAR_MARGIN
from calendars.web.language import current_language, everyday_calendar

_MOST_FEATURED, _MOST_COLLECTIONS, _ON_THIS_DAY = 6, 12, 3
_CANDIDATES = 12  # for each day, as those in doubt are left out
_CALENDARS = ("solar-hijri", "hijri", "christian")
_IF_IT_HAS_ANY = ("hebrew",)


def first_page(request: HttpRequest) -> HttpResponse:
    reader = request.user
    visible = Record.objects.visible_to(reader)
    featured = visible.filter(featured=True).order_by("-pk").values_list("pk", flat=True)[:_MOST_FEATURED]
    held = Collection.objects.filter(Exists(visible.filter(collection=OuterRef("pk"))))
    collections = list(held[: _MOST_COLLECTIONS + 1])
    count = count_hits(reader, Query())
    context = {
        "kinds": Record.Kind.choices,
        "given": {},
        "count": count,
        "featured": [hit_of(record, Query()) for record in load(reader, list(featured))],
        "collections": rows_of(reader, Collection, collections[:_MOST_COLLECTIONS]),
        "has_more_collections": len(collections) > _MOST_COLLECTIONS,
        "days": list(_on_this_day(reader)),
        "timeline": timeline(reader, {}, Query(), everyday_calendar(), count),
    }
    return render(request, "archive/first_page.html", context)


def _on_this_day(reader: Reader) -> Iterator[dict[str, Any]]:
    """Today in each calendar, with the records that are certainly of that day in some year."""
    today = evidence.today()
    for id in (*_CALENDARS, *_IF_IT_HAS_ANY):
        _year, month, day = calendars.get(id).from_jdn(today)
        parameters = {"calendar": id, "month": str(month), "day": str(day), "match": "certain"}
        query = read_query(parameters)
        page = find_page(reader, query, "", _CANDIDATES, most=_CANDIDATES)
        hits = [hit for hit in (hit_of(record, query) for record in page.records) if _is_sure(hit["dating"])]
        if hits or id in _CALENDARS:
            yield {
                "today": calendars.format_day(id, today, current_language()),
                "margin": LUNAR_MARGIN if calendars.get(id).lunar else 0,
                "hits": hits[:_ON_THIS_DAY],
                "more": page.count > _ON_THIS_DAY and search_url(parameters),
            }


def _is_sure(dating: Dating) -> bool:
    return dating.status == Dating.Status.READ and not is_in_doubt(dating)
