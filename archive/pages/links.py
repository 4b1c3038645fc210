"""Links that change part of a search."""

from django.http import HttpRequest
from django.utils.http import urlencode


def with_parameters(request: HttpRequest, **changes: str) -> str:
    """The query string with these changes, back on its first page and without the empty fields."""
    parameters = {**request.GET.dict(), **changes, "cursor": ""}
    return "?" + urlencode({name: value for name, value in parameters.items() if value})
