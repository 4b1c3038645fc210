"""So many requests a minute for each address or user.

On PostgreSQL the counts are in a table, so that all workers share them. SQLite has one process, which counts
in memory, so that reading never waits for the write lock.
"""

import ipaddress
import threading
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from time import time
from typing import Any

from django.conf import settings
from django.db import connection
from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _
from rest_framework.throttling import BaseThrottle

from archive.models import RequestCount
from archive.pages.errors import error_page

SIGNED_IN_FACTOR = 10
_UNCOUNTED = ("/api/", "/admin/", "/files/", "/healthz")  # the API counts for itself, as it knows the token
_COUNT = (
    "INSERT INTO archive_requestcount AS seen (client, minute, count) VALUES (%s, %s, 1) "
    "ON CONFLICT (client) DO UPDATE SET minute = GREATEST(seen.minute, excluded.minute), "
    "count = CASE WHEN seen.minute < excluded.minute THEN 1 ELSE seen.count + 1 END RETURNING count"
)


class _Counts:
    def __init__(self) -> None:
        self._lock, self._minute = threading.Lock(), 0
        self._counts: Counter[str] = Counter()

    def add(self, client: str, minute: int) -> int:
        with self._lock:
            turned = minute > self._minute
            if turned:
                self._minute, self._counts = minute, Counter()
            if connection.vendor != "postgresql":
                self._counts[client] += 1
                return self._counts[client]
        if turned:
            RequestCount.objects.filter(minute__lt=minute - 1).delete()
        with connection.cursor() as cursor:
            cursor.execute(_COUNT, [client, minute])
            return cursor.fetchone()[0]


_COUNTS = _Counts()


def seconds_to_wait(request: Any) -> int:
    """Counts the request; 0 if it may go ahead."""
    limit, client = settings.TARIKH_REQUESTS_PER_MINUTE, _network(request.META.get("REMOTE_ADDR", ""))
    if request.user.is_authenticated:
        limit, client = limit * SIGNED_IN_FACTOR, f"user {request.user.pk}"
    minute, second = divmod(int(time()), 60)
    return 60 - second if limit and _COUNTS.add(client, minute) > limit else 0


def _network(address: str) -> str:
    """One IPv6 customer has a whole /64 to choose from."""
    with suppress(ValueError):
        if ":" in address and "." not in address:
            return str(ipaddress.ip_network(f"{address}/64", strict=False))
    return address[:100]


class ApiThrottle(BaseThrottle):
    def allow_request(self, request: Any, view: Any) -> bool:
        self._seconds = seconds_to_wait(request)
        return not self._seconds

    def wait(self) -> int:
        return self._seconds


class ThrottleMiddleware(MiddlewareMixin):
    def process_view(
        self, request: HttpRequest, view: Callable[..., Any], *arguments: Any
    ) -> HttpResponse | None:
        if request.path_info.startswith(_UNCOUNTED) or not (seconds := seconds_to_wait(request)):
            return None
        response = error_page(request, 429, _("Too many requests. Try again in a minute."))
        response["Retry-After"] = seconds
        return response
