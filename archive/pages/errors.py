"""Error pages, which are JSON under /api/."""

import sys
from typing import Any

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _


def error_page(request: HttpRequest, status: int, message: str) -> HttpResponse:
    if request.path_info.startswith("/api/"):
        return JsonResponse({"detail": message}, status=status)
    # Rendered without the request, since its session may be what the database cannot deliver.
    return HttpResponse(render_to_string("archive/error.html", {"message": message}), status=status)


def bad_request(request: HttpRequest, exception: Any = None) -> HttpResponse:
    return error_page(request, 400, _("The request is too large or malformed, or names an unknown host."))


def forbidden(request: HttpRequest, exception: Any = None) -> HttpResponse:
    return error_page(request, 403, _("You do not have the permission for this."))


def not_found(request: HttpRequest, exception: Any = None) -> HttpResponse:
    return error_page(request, 404, _("There is nothing at this address."))


def locked_out(request: HttpRequest, *context: Any) -> HttpResponse:
    return error_page(request, 429, _("Too many wrong passwords. Try again in a quarter of an hour."))


def server_error(request: HttpRequest) -> HttpResponse:
    if isinstance(sys.exception(), OperationalError | InterfaceError):
        response = error_page(request, 503, _("The database is busy or away. Try again shortly."))
        response["Retry-After"] = 10
        return response
    return error_page(request, 500, _("Something went wrong on the server."))
