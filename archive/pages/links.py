"""Links that change part of a search."""

from django.http import HttpRequest
from django.urls import reverse
from django.utils.http import urlencode

Parameters = dict[str, str]


def given(request: HttpRequest) -> Parameters:
    """Without the fields that were left empty."""
    return {name: text for name, value in request.GET.items() if (text := str(value).strip())}


def changed(parameters: Parameters, /, **changes: str) -> Parameters:
    """An empty value removes its parameter."""
    return {name: value for name, value in {**parameters, **changes}.items() if value}


def query_string(parameters: Parameters, /, **changes: str) -> str:
    """Back on the first page, unless the changes name another."""
    return "?" + urlencode(changed(parameters, **{"cursor": "", **changes}))


def search_url(parameters: Parameters, /, **changes: str) -> str:
    """A search for everything has an empty `q`, as the bare address is the first page."""
    query = query_string(parameters, **changes)
    return reverse("search") + ("?q=" if query == "?" else query)


def with_parameters(request: HttpRequest, /, **changes: str) -> str:
    """The request's own query string with these changes."""
    return query_string(given(request), **changes)
