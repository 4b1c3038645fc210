"""The search page."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from archive.models import Record
from archive.pages.asking.boxes import AS_TYPED, Sorting, sort_boxes
from archive.pages.asking.readings import MOST_COUNTED, Settled, settle
from archive.pages.filters import FILTER_LABELS, active_filters, filter_labels
from archive.pages.first_page import first_page
from archive.pages.links import Parameters, changed, given, search_url
from archive.pages.results import results
from archive.search import Query, QueryError, Reader, read_query
from archive.search.paging import count_hits
from archive.search.query import RESERVED
from calendars import conversion, format_reading
from calendars.web.language import current_language

_FOLDED_AWAY = ("from", "to", "month", "day", "calendar", "kind")
_DATES = ("date", "from", "to", "month", "day")
_LABELS = {
    **FILTER_LABELS,
    "q": _("Words"),
    "date": _("Date"),
    "from": _("From"),
    "to": _("To"),
    "month": _("Every month of"),
    "day": _("On day"),
}


@require_safe
def search_page(request: HttpRequest) -> HttpResponse:
    reader, typed = request.user, given(request)
    if RESERVED.isdisjoint(request.GET) and filter_labels(reader).keys().isdisjoint(request.GET):
        return first_page(request)
    try:
        sorting = sort_boxes(reader, typed)
        settled = sorting.settled or settle(reader, sorting.parameters)
        found = results(reader, settled.parameters, settled.query)
    except QueryError as error:
        context = {**_form(reader, typed), "error": _explain(typed, error)}
        return render(request, "archive/search.html", context, status=400)
    context = {
        **_form(reader, sorting.parameters),
        **found,
        **_understood(settled),
        "boxes": _boxes(reader, typed, sorting),
        "filters": active_filters(reader, settled.parameters),
        "wider": [] if found["page"].count else _wider(reader, settled.parameters),
    }
    return render(request, "archive/search.html", context)


def _form(reader: Reader, parameters: Parameters) -> dict[str, Any]:
    carried = [*(name for name in filter_labels(reader) if name != "kind"), "display", "order"]
    return {
        "given": parameters,
        "more": [name for name in _FOLDED_AWAY if name in parameters] not in ([], ["calendar"])
        or parameters.get("match") == "certain",
        "carried": [(name, parameters[name]) for name in carried if name in parameters],
        "kinds": Record.Kind.choices,
    }


def _understood(settled: Settled) -> dict[str, Any]:
    query, language = settled.query, current_language()
    return {
        "understood": [
            (_LABELS[name], reading, conversion.describe(reading, language))
            for name, reading in query.readings.items()
        ],
        "recurring": query.recurrence and query.recurrence.text(language),
        "ambiguous": settled.ambiguous,
        "other_readings": [
            _offer(_dates_of(choice.query), choice.parameters, choice.hits) for choice in settled.others
        ],
    }


def _dates_of(query: Query) -> str:
    return " – ".join(format_reading(one, language=current_language()) for one in query.readings.values())


def _boxes(reader: Reader, typed: Parameters, sorting: Sorting) -> dict[str, Any]:
    """What was moved from one box to the other, and the way back."""
    boxes: dict[str, Any] = {"numbered": sorting.numbered}
    if sorting.is_moved:
        boxes["from_date_box"] = "date" in typed
        boxes["moved"] = typed["date"] if "date" in typed else sorting.parameters["date"]
        boxes["undo"] = search_url(typed, **{AS_TYPED: "1"})
    if sorting.other:
        try:
            other = settle(reader, sorting.other)
        except QueryError:
            return boxes
        if count := count_hits(reader, other.query, most=MOST_COUNTED):
            name = "as_date" if "date" in other.parameters else "as_words"
            boxes[name] = _offer(_dates_of(other.query), other.parameters, count)
    return boxes


def _wider(reader: Reader, parameters: Parameters) -> list[dict[str, Any]]:
    """For a search that finds nothing: the same without one of its parts, where that finds something."""
    parts = [(_("Without the date"), _DATES), (_("Without the words"), ("q",))]
    parts.append((_("Without the filters"), tuple(filter_labels(reader))))
    offers = []
    for label, names in parts:
        rest = {**changed(parameters, **dict.fromkeys(names, "")), AS_TYPED: "1"}
        if any(name in parameters for name in names) and not (query := read_query(rest)).is_empty:
            offers.append(_offer(label, rest, count_hits(reader, query, most=MOST_COUNTED)))
    return [offer for offer in offers if offer["count"]]


def _offer(label: Any, parameters: Parameters, count: int) -> dict[str, Any]:
    shown = min(count, MOST_COUNTED)
    return {"label": label, "url": search_url(parameters), "count": shown, "at_least": count > shown}


def _explain(typed: Parameters, error: QueryError) -> dict[str, Any]:
    """The refusal, and a link for each way out of it."""
    name = error.parameter
    calendar = "calendar" if name == "date" else f"{name}_calendar"
    choices = []
    if error.cause and name in typed:
        described = conversion.describe_error(error.cause, typed[name], current_language())
        for one in described["candidates"]:
            choices.append(
                (one["text"], search_url(typed, **{name: one["wording"], calendar: one["calendar"]}))
            )
        choices += [(text, search_url(typed, **{name: text})) for text in described["suggestions"]]
    return {"label": _LABELS.get(name, name), "message": error.message, "choices": choices}
