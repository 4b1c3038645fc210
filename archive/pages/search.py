"""The search page."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from archive.models import Record
from archive.search import QueryError, read_query, search
from archive.search.paging import page_of
from calendars import conversion
from calendars.language import current_language

PAGE_SIZE = 20


@require_safe
def search_page(request: HttpRequest) -> HttpResponse:
    try:
        query = read_query(request.GET)
        records = search(Record.objects.visible_to(request.user).prefetch_related("datings"), query)
        page = page_of(records, query.order, request.GET.get("cursor", ""), PAGE_SIZE)
    except QueryError as error:
        return render(request, "archive/search.html", {"error": _explain(request, error)}, status=400)
    context = {"query": query, "page": page, "display": query.display or ("christian",)}
    return render(request, "archive/search.html", context)


def _explain(request: HttpRequest, error: QueryError) -> dict[str, Any]:
    """The refusal, and a link for each way out of it."""
    name = error.parameter
    calendar = "calendar" if name == "date" else f"{name}_calendar"

    def link(label: str, **changes: str) -> dict[str, str]:
        parameters = request.GET.copy()
        for key, value in changes.items():
            parameters[key] = value
        return {"label": label, "url": f"?{parameters.urlencode()}"}

    choices = []
    if error.cause:
        described = conversion.describe_error(error.cause, request.GET[name], current_language())
        choices = [
            link(one["text"], **{name: one["wording"], calendar: one["calendar"]})
            for one in described["candidates"]
        ]
        choices += [link(text, **{name: text}) for text in described["suggestions"]]
    return {"parameter": name, "message": error.message, "choices": choices}
