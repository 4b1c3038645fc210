"""Error pages, which are JSON under /api/."""

import sys
from typing import Any

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

from archive.guards import disk


def error_page(request: HttpRequest, status: int, message: str) -> HttpResponse:
    if request.path_info.startswith("/api/"):
        return JsonResponse({"detail": message}, status=status)
    # Other errors are rendered without the request, since the database may be what has failed.
    framed = request if status == 404 else None
    return HttpResponse(render_to_string("archive/error.html", {"message": message}, framed), status=status)


def try_later(request: HttpRequest, status: int, message: str, seconds: int) -> HttpResponse:
    is_harvester = request.path_info == "/oai/"  # OAI-PMH knows only 503
    response = error_page(request, 503 if is_harvester else status, message)
    response["Retry-After"] = seconds
    return response


def bad_request(request: HttpRequest, exception: Any = None) -> HttpResponse:
    return error_page(request, 400, _("The request is too large or malformed, or names an unknown host."))


def forbidden(request: HttpRequest, exception: Any = None) -> HttpResponse:
    return error_page(request, 403, _("You do not have the permission for this."))


def not_found(request: HttpRequest, exception: Any = None) -> HttpResponse:
    return error_page(request, 404, _("There is nothing at this address."))


def locked_out(request: HttpRequest, *context: Any) -> HttpResponse:
    return error_page(request, 429, _("Too many wrong passwords. Try again in a quarter of an hour."))


def full_disk(request: HttpRequest) -> HttpResponse:
    message = _(
        "The server's disk is full, so this was not done. Tell the archive's administrator. "
        "If you were filling in a form, go back to it and send it again when there is room."
    )
    return error_page(request, 507, message)


class FullDiskMiddleware(MiddlewareMixin):
    """Spares the log, which may be on that disk, a traceback for every request."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        return full_disk(request) if disk.is_full(error) else None


def server_error(request: HttpRequest) -> HttpResponse:
    if disk.is_full(sys.exception()):  # outside a view, as in saving a session or receiving an upload
        return full_disk(request)
    if isinstance(sys.exception(), OperationalError | InterfaceError):
        return try_later(request, 503, _("The database is busy or away. Try again shortly."), 10)
    return error_page(request, 500, _("Something went wrong on the server."))
