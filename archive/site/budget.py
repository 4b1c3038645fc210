"""A visitor's request may cost only so much, and only a few at once may cost more than a little.

The cost is the processor time of the request's thread, which includes SQLite's, and the time that it has
waited for PostgreSQL. When that is spent, the query under way is stopped and no other begins.
"""

import re
import sqlite3
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from time import monotonic, thread_time
from typing import Any

from django.conf import settings
from django.db import DEFAULT_DB_ALIAS, OperationalError, connections
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from archive.pages.errors import try_later
from archive.site.middleware import Handler, is_signed_in

LONG_AT_ONCE = 3  # of a process's eight threads
_SHORT_SHARE = 0.25  # of the budget, which is all that the others get
_PATIENCE = 10  # times the budget by the clock, since waiting for a disk takes no processor time
_STEPS_BETWEEN_LOOKS = 200_000  # of SQLite's, some milliseconds
_CANCELLED = "57014"
_RETRY_SECONDS = 10
_EXEMPT = ("/admin/", "/healthz")  # checking a password is slow on purpose
_READING = re.compile(r"\b(SELECT|WITH)\b")  # whatever ends a transaction must never be stopped

_long_turns = threading.BoundedSemaphore(LONG_AT_ONCE)


class Spent(OperationalError):
    pass


class Budget:
    def __init__(self, request: HttpRequest, seconds: float) -> None:
        self.request, self.seconds = request, seconds
        self.has_long_turn = self.is_spent = False
        self._database: Any = connections[DEFAULT_DB_ALIAS]
        self._began, self._cpu_began, self._waited = monotonic(), thread_time(), 0.0

    @contextmanager
    def enforced(self) -> Iterator[None]:
        try:
            with self._database.execute_wrapper(self._execute):
                yield
        finally:
            self.lift()
            if self.has_long_turn:
                _long_turns.release()

    def lift(self) -> None:
        self.seconds = 0
        if self._database.vendor == "sqlite" and self._database.connection:
            with suppress(sqlite3.ProgrammingError):  # it has been closed
                self._database.connection.set_progress_handler(None, 0)

    def _seconds_left(self) -> float:
        self.has_long_turn = self.has_long_turn or _long_turns.acquire(blocking=False)
        allowed = self.seconds if self.has_long_turn else self.seconds * _SHORT_SHARE
        cost = thread_time() - self._cpu_began + self._waited
        return min(allowed - cost, allowed * _PATIENCE - (monotonic() - self._began))

    def _must_stop(self) -> bool:
        self.is_spent = self._seconds_left() <= 0
        return self.is_spent

    def _execute(self, execute: Callable[..., Any], sql: str, *arguments: Any) -> Any:
        if self.seconds and is_signed_in(self.request):  # the API has accepted a token meanwhile
            self.lift()
        if not (self.seconds and _READING.search(sql)):
            return execute(sql, *arguments)
        if self._must_stop():
            raise Spent
        if self._database.vendor == "postgresql":
            return self._on_postgresql(execute, sql, *arguments)
        self._database.connection.set_progress_handler(self._must_stop, _STEPS_BETWEEN_LOOKS)
        return execute(sql, *arguments)

    def _on_postgresql(self, execute: Callable[..., Any], *arguments: Any) -> Any:
        began, cpu_began = monotonic(), thread_time()
        self._database.statement_milliseconds = max(int(self._seconds_left() * 1000), 1)
        try:
            return execute(*arguments)
        except OperationalError as error:
            self.is_spent = getattr(error.__cause__, "sqlstate", "") == _CANCELLED
            raise
        finally:
            self._database.statement_milliseconds = None
            self._waited += monotonic() - began - (thread_time() - cpu_began)


def lift(request: HttpRequest) -> None:
    """For the rest of a request whose cost is bounded in another way."""
    if budget := getattr(request, "budget", None):
        budget.lift()


class BudgetMiddleware:
    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response

    def __call__(self, request: Any) -> HttpResponse:
        seconds = settings.TARIKH_VISITOR_SECONDS
        if not seconds or request.path_info.startswith(_EXEMPT) or is_signed_in(request):
            return self.get_response(request)
        request.budget = Budget(request, seconds)
        with request.budget.enforced():
            return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        budget = getattr(request, "budget", None)
        if not (budget and budget.is_spent):
            return None
        budget.lift()
        if budget.has_long_turn:
            message = _("This request takes too long. Narrow it by a date or more words, or sign in.")
        else:
            message = _("The server is busy with other long requests. Try again shortly.")
        return try_later(request, 503, message, _RETRY_SECONDS)
