"""A record's page."""

import json
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.safestring import SafeString
from django.views.decorators.http import require_safe

import calendars
from archive import languages
from archive.linked_data import linked_data
from archive.models import Record
from archive.models.record import UNDATED, links_for, visible_filter
from archive.pages.errors import error_page
from archive.pages.marking import marked_texts
from archive.pages.tree import standing
from archive.search import QueryError
from archive.search.paging import after
from archive.search.query import read_calendars
from calendars import conversion
from calendars.language import current_language
from calendars.workbench import links as workbench

_NEIGHBOURS = 3  # on each side
_LINKS_SHOWN = 200
_COOKIE, _COOKIE_SECONDS = "display", 365 * 24 * 3600
_SAFE_IN_SCRIPT = {ord(sign): f"\\u{ord(sign):04x}" for sign in "<>&"}


@require_safe
def by_identifier(request: HttpRequest, identifier: str) -> HttpResponse:
    if "\0" in identifier:
        raise Http404
    return redirect(get_object_or_404(Record.objects.visible_to(request.user), identifier=identifier))


@require_safe
def record_page(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(
        Record.objects.visible_to(request.user).with_parts(links_for(request.user)), pk=pk
    )
    try:
        display = _chosen_calendars(request)
    except QueryError as error:
        return error_page(request, 400, str(error))
    site, shown = request.build_absolute_uri("/"), display or conversion.DEFAULT_TARGETS
    backlinks = record.backlinks.filter(visible_filter(request.user, "record__")).select_related("record")
    context = {
        "record": record,
        **standing(request, record),
        **marked_texts(record, display),
        "languages": ", ".join(map(languages.name_of, languages.listed(record.language))),
        "datings": [_described(dating, display) for dating in record.all_datings],
        "calendars": [(id, id in shown) for id in dict.fromkeys((*calendars.registry.COMMON, *shown))],
        "tools": workbench.links_for(record.wordings) if record.wordings else [],
        "backlinks": backlinks[:_LINKS_SHOWN],
        "nearby": _nearby(request, record),
        "extra": list(record.extra.items()),
        "permalink": record.permalink(site),
        "archive_name": settings.TARIKH_NAME,
        "now": timezone.now(),
        "linked_data": SafeString(json.dumps(linked_data(record, site)).translate(_SAFE_IN_SCRIPT)),
        "may_edit": request.user.is_staff and request.user.has_perm(f"archive.change_{record.kind}"),
    }
    response = render(request, "archive/record.html", context)
    if "display" in request.GET:
        response.set_cookie(
            _COOKIE, ",".join(display), _COOKIE_SECONDS, secure=request.is_secure(), samesite="Lax"
        )
    return response


def _chosen_calendars(request: HttpRequest) -> tuple[str, ...]:
    """Those just chosen, or else those remembered."""
    if "display" in request.GET:
        return read_calendars("display", ",".join(request.GET.getlist("display")))
    with suppress(QueryError):
        return read_calendars("display", request.COOKIES.get(_COOKIE, ""))
    return ()


def _described(dating: Any, display: tuple[str, ...]) -> dict[str, Any]:
    reading, language = dating.reading, current_language()
    return {
        "dating": dating,
        "reading": reading and conversion.describe(reading, language),
        "dates": reading and conversion.equivalents(reading, display, language),
    }


def _nearby(request: HttpRequest, record: Record) -> list[Record]:
    if record.sort_earliest == UNDATED:
        return []
    others = (
        Record.objects.visible_to(request.user).filter(sort_earliest__lt=UNDATED).prefetch_related("datings")
    )
    columns, key = (
        ("sort_earliest", "sort_latest", "id"),
        (record.sort_earliest, record.sort_latest, record.pk),
    )
    earlier, later = (
        list(after(others, columns, key, backwards)[:_NEIGHBOURS]) for backwards in (True, False)
    )
    return [*reversed(earlier), *later]
