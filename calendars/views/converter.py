"""The converter, and the preview that forms show while a date is typed."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calendars import Locality, conversion, parse, registry
from calendars.language import current_language
from calendars.workbench.links import links_for

EXAMPLES = ("۹ رمضان ۴۷۱", "Friday 23 Rabi I 1430", "۱۱ فروردین ۱۳۰۴", "19 Adar 4876", "5th century AH")
MAX_TARGETS = 80


@require_safe
def converter(request: HttpRequest) -> HttpResponse:
    text, calendar = request.GET.get("date", ""), request.GET.get("calendar", "")
    asked = [name for names in request.GET.getlist("to") for name in registry.split_names(names)]
    everything = "all" in request.GET
    targets = [one.id for one in registry.available(tables=True)] if everything else asked[:MAX_TARGETS]
    result = conversion.attempt(text, calendar or None, targets, current_language()) if text.strip() else {}
    context = {
        "text": text,
        "calendar": calendar,
        "to": asked[0] if asked else "",
        "everything": everything,
        "result": result,
        "examples": EXAMPLES,
        "tools": links_for([(text, parse(text, calendar or None) if "reading" in result else None)])
        if result
        else [],
    }
    return render(request, "calendars/convert.html", context, status=400 if "error" in result else 200)


@require_safe
def preview(request: HttpRequest, place: Locality | None = None) -> HttpResponse:
    text, calendar = request.GET.get("date", ""), request.GET.get("calendar") or None
    result = conversion.attempt(text, calendar, None, current_language(), place)
    return render(request, "calendars/parts/preview.html", {"result": result})
