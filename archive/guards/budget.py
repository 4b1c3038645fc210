"""A visitor's request may cost only so much, and only a few at once may cost more than a little.

The cost is the processor time of the request's thread, which includes SQLite's, and the time that it has
waited for PostgreSQL. When that is spent, the query under way is stopped and no other begins.
"""

import re
import sqlite3
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from time import monotonic, thread_time, time
from typing import Any

from django.conf import settings
from django.db import DEFAULT_DB_ALIAS, OperationalError, connections
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from archive.guards import counts
from archive.guards.errors import try_later
from archive.guards.middleware import Handler, is_signed_in

LONG_AT_ONCE = 3  # of a process's eight threads
_SHORT_SHARE = 0.25  # of the budget, which is all that the others get
_PATIENCE = 10  # times the budget by the clock, since waiting for a disk takes no processor time
_STEPS_BETWEEN_LOOKS = 200_000  # of SQLite's, some milliseconds
_CANCELLED = "57014"
_RETRY_SECONDS = 10
_REMEMBERED_SECONDS = 10
_WITH_THEIR_OWN_TURNS = ("/iiif/", "/export/")
_EXEMPT = ("/admin/", "/healthz")  # checking a password is slow on purpose
_READING = re.compile(r"\b(SELECT|WITH)\b")  # whatever ends a transaction must never be stopped

_long_turns = threading.BoundedSemaphore(LONG_AT_ONCE)


class Spent(OperationalError):
    pass


class Budget:
    def __init__(self, request: HttpRequest, seconds: float) -> None:
        self.request, self.seconds = request, seconds
        self.has_long_turn = self.is_spent = self.is_lifted = False
        self._database: Any = connections[DEFAULT_DB_ALIAS]
        self._began, self._cpu_began, self._waited = monotonic(), thread_time(), 0.0

    @contextmanager
    def enforced(self) -> Iterator[None]:
        try:
            with self._database.execute_wrapper(self._execute):
                yield
        finally:
            self.lift()
            self._give_up_turn()

    def lift(self) -> None:
        self.is_lifted = True
        if self._database.vendor == "sqlite" and self._database.connection:
            with suppress(sqlite3.ProgrammingError):  # it has been closed
                self._database.connection.set_progress_handler(None, 0)

    def cost(self) -> float:
        return max(thread_time() - self._cpu_began + self._waited, (monotonic() - self._began) / _PATIENCE)

    def is_long(self) -> bool:
        return self.cost() >= self.seconds * _SHORT_SHARE

    def take_turn(self) -> bool:
        self.has_long_turn = self.has_long_turn or _long_turns.acquire(blocking=False)
        return self.has_long_turn

    def _give_up_turn(self) -> None:
        if self.has_long_turn:
            self.has_long_turn = False
            _long_turns.release()

    def _must_stop(self) -> bool:
        self.is_spent = self.is_long() and (not self.take_turn() or self.cost() >= self.seconds)
        return self.is_spent

    def _execute(self, execute: Callable[..., Any], sql: str, *arguments: Any) -> Any:
        if not self.is_lifted and is_signed_in(self.request):  # the API has accepted a token meanwhile
            self.lift()
        if self.is_lifted or not _READING.search(sql):
            return execute(sql, *arguments)
        if self._must_stop():
            raise Spent
        if self._database.vendor == "postgresql":
            return self._on_postgresql(execute, sql, *arguments)
        self._database.connection.set_progress_handler(self._must_stop, _STEPS_BETWEEN_LOOKS)
        return execute(sql, *arguments)

    def _on_postgresql(self, execute: Callable[..., Any], *arguments: Any) -> Any:
        """A statement's time is fixed as it begins, so it borrows a turn in case it should need one."""
        had_turn, began, cpu_began = self.has_long_turn, monotonic(), thread_time()
        allowed = self.seconds if self.take_turn() else self.seconds * _SHORT_SHARE
        self._database.statement_milliseconds = max(int((allowed - self.cost()) * 1000), 1)
        try:
            return execute(*arguments)
        except OperationalError as error:
            self.is_spent = getattr(error.__cause__, "sqlstate", "") == _CANCELLED
            raise
        finally:
            self._database.statement_milliseconds = None
            self._waited += monotonic() - began - (thread_time() - cpu_began)
            if not (had_turn or self.is_long()):
                self._give_up_turn()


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
            response = self.get_response(request)
        if request.budget.is_long() and request.resolver_match and not is_signed_in(request):
            counts.add(_habit(request), time(), time() + _REMEMBERED_SECONDS)
        return response

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        """Work without queries cannot be stopped, so one who has just asked for it needs a turn."""
        budget = getattr(request, "budget", None)
        if not budget or request.path_info.startswith(_WITH_THEIR_OWN_TURNS):
            return None
        return _busy(request) if counts.get(_habit(request), time()) and not budget.take_turn() else None

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        budget = getattr(request, "budget", None)
        if not (budget and budget.is_spent):
            return None
        budget.lift()
        if not budget.has_long_turn:
            return _busy(request)
        message = _("This request takes too long. Narrow it by a date or more words, or sign in.")
        return try_later(request, 503, message, _RETRY_SECONDS)


def _habit(request: Any) -> str:
    return f"long {request.META.get('REMOTE_ADDR')} {request.resolver_match.route}"


def _busy(request: HttpRequest) -> HttpResponse:
    message = _("The server is busy with other long requests. Try again shortly.")
    return try_later(request, 503, message, _RETRY_SECONDS)
