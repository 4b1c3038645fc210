"""So many requests a minute for each address or user.

The processes of one machine count in shared memory. On PostgreSQL there may be several machines, and each
adds to a table whenever a client has used another tenth of its allowance there.
"""

import ipaddress
from collections.abc import Callable
from contextlib import suppress
from time import time
from typing import Any

from django.conf import settings
from django.db import DatabaseError, connection
from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _
from rest_framework.throttling import BaseThrottle

from archive.guards import counts
from archive.guards.errors import try_later
from archive.guards.middleware import is_signed_in
from archive.models import RequestCount

SIGNED_IN_FACTOR = 10
IMAGES_FACTOR = 5  # in an allowance of their own, as one view of a scan is dozens of tiles
_SIGN_IN_COST = 20  # in ordinary requests: checking a password is slow on purpose
_FEWEST_SIGN_INS = 20
_UNCOUNTED = ("/api/", "/admin/", "/files/", "/healthz")  # the API counts for itself, as it knows the token
_REPORTS = 10  # to the other machines, in the course of one allowance
_REPORT = (
    "INSERT INTO archive_requestcount AS seen (client, minute, count) VALUES (%s, %s, %s) "
    "ON CONFLICT (client) DO UPDATE SET minute = GREATEST(seen.minute, excluded.minute), "
    "count = excluded.count + CASE WHEN seen.minute < excluded.minute THEN 0 ELSE seen.count END "
    "RETURNING count"
)


def seconds_to_wait(request: Any) -> int:
    """Counts the request; 0 if it may go ahead."""
    limit, client = settings.TARIKH_REQUESTS_PER_MINUTE, _network(request.META.get("REMOTE_ADDR", ""))
    if not limit:
        return 0
    if is_signed_in(request):
        limit, client = limit * SIGNED_IN_FACTOR, f"user {request.user.pk}"
    if request.path_info.startswith("/iiif/"):
        limit, client = limit * IMAGES_FACTOR, f"{client} images"
    elif _is_signing_in(request):
        limit, client = max(limit // _SIGN_IN_COST, _FEWEST_SIGN_INS), f"{client} signing in"
    now = int(time())
    minute, second = divmod(now, 60)
    key, end = f"{client} {minute}", now - second + 60
    count = counts.add(key, now, end)
    if count > limit:
        return end - now
    step = max(limit // _REPORTS, 1)
    if count % step == 0 and connection.vendor == "postgresql" and _report(client, minute, step) >= limit:
        counts.add(key, now, end, limit)  # the rest of its allowance has gone elsewhere
    return 0


def _is_signing_in(request: HttpRequest) -> bool:
    return request.method == "POST" and request.path_info == "/admin/login/"


def _report(client: str, minute: int, requests: int) -> int:
    """The client's requests on all machines."""
    with suppress(DatabaseError), connection.cursor() as cursor:  # on a full disk, reading goes on
        RequestCount.objects.filter(minute__lt=minute - 1).delete()
        cursor.execute(_REPORT, [client, minute, requests])
        return cursor.fetchone()[0]
    return 0


def _network(address: str) -> str:
    """One IPv6 customer has a whole /64 to choose from."""
    with suppress(ValueError):
        if ":" in address and "." not in address:
            return str(ipaddress.ip_network(f"{address}/64", strict=False))
    return address[:80]


class ApiThrottle(BaseThrottle):
    def allow_request(self, request: Any, view: Any) -> bool:
        request._request.is_counted = True
        self._seconds = seconds_to_wait(request)
        return not self._seconds

    def wait(self) -> int:
        return self._seconds


class ThrottleMiddleware(MiddlewareMixin):
    def process_view(
        self, request: HttpRequest, view: Callable[..., Any], *arguments: Any
    ) -> HttpResponse | None:
        is_counted = _is_signing_in(request) or not request.path_info.startswith(_UNCOUNTED)
        return _refusal(request) if is_counted else None

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        """The API turns a wrong token, or a missing one, away before it counts."""
        if response.status_code in (401, 403) and request.path_info.startswith("/api/"):
            return response if hasattr(request, "is_counted") else _refusal(request) or response
        return response


def _refusal(request: HttpRequest) -> HttpResponse | None:
    if seconds := seconds_to_wait(request):
        return try_later(request, 429, _("Too many requests. Try again in a minute."), seconds)
    return None
