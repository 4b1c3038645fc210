"""The workbench's pages."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calendars import conversion
from calendars.names import names_in
from calendars.web.language import current_language
from calendars.workbench import TOOLS


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    tools = [(name, tool.title, tool.summary, tool.example) for name, tool in TOOLS.items()]
    return render(request, "calendars/workbench/index.html", {"tools": tools})


@require_safe
def tool(request: HttpRequest, name: str) -> HttpResponse:
    if name not in TOOLS:
        raise Http404
    is_asked = request.GET or TOOLS[name].needs_no_question
    form = TOOLS[name](request.GET if is_asked else None, request)
    context = {"name": name, "form": form, "cities": names_in(current_language()).cities.values()}
    if form.is_valid():
        context |= {"result": form.result, "drawn": form.drawn()}
    elif form.cause and "date" in form.errors:
        context["error"] = conversion.describe_error(
            form.cause, request.GET.get("date", ""), current_language()
        )
    return render(request, f"calendars/workbench/{name}.html", context, status=400 if form.errors else 200)
