"""Signing in does not wait for SQLite's write lock, which an import may hold for minutes.

There, sessions are files. What else a sign-in writes is given up when the database is busy, but for wrong
passwords, which are then counted in shared memory.
"""

from collections.abc import Callable
from time import time
from typing import Any

from axes.handlers.database import AxesDatabaseHandler
from axes.helpers import get_client_username
from django.conf import settings
from django.contrib.auth import models as auth
from django.db import OperationalError

from archive.guards import counts, disk, waiting

_MOMENT_SECONDS = 1


def _unless_busy(write: Callable[..., Any], *arguments: Any, **named: Any) -> bool:
    try:
        with waiting.at_most(_MOMENT_SECONDS):
            write(*arguments, **named)
    except OperationalError as error:
        if not (waiting.is_busy(error) or disk.is_full(error)):
            raise
        return False
    return True


def update_last_login(**signal: Any) -> None:
    _unless_busy(auth.update_last_login, **signal)


class Lockout(AxesDatabaseHandler):
    def user_login_failed(self, sender: Any, credentials: Any, request: Any = None, **signal: Any) -> None:
        if not _unless_busy(super().user_login_failed, sender, credentials, request, **signal):
            counts.add(
                _client(request, credentials), time(), time() + settings.AXES_COOLOFF_TIME.total_seconds()
            )
            request.axes_locked_out = self.get_failures(request, credentials) >= settings.AXES_FAILURE_LIMIT

    def get_failures(self, request: Any, credentials: Any = None) -> int:
        unwritten = counts.get(_client(request, credentials), time())
        return super().get_failures(request, credentials) + unwritten

    def user_logged_in(self, *arguments: Any, **signal: Any) -> None:
        _unless_busy(super().user_logged_in, *arguments, **signal)

    def user_logged_out(self, *arguments: Any, **signal: Any) -> None:
        _unless_busy(super().user_logged_out, *arguments, **signal)


def _client(request: Any, credentials: Any) -> str:
    return f"wrong password {request.axes_ip_address} {get_client_username(request, credentials)}"
