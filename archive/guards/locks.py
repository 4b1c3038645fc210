"""Locks between processes, which end with their holder however it ends."""

import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.conf import settings
from django.core.files import locks
from django.db import DEFAULT_DB_ALIAS, connections

_PAUSE_SECONDS = 0.1


@contextmanager
def in_home(name: str) -> Iterator[None]:
    """Waits for its turn among all threads and processes that share the home."""
    with (Path(settings.TARIKH_HOME) / f"{name}.lock").open("ab") as file:
        while not locks.lock(file, locks.LOCK_EX | locks.LOCK_NB):
            time.sleep(_PAUSE_SECONDS)
        yield


@contextmanager
def in_postgresql(number: int) -> Iterator[None]:
    """Held by a transaction on a connection of its own, since behind PgBouncer a session's lock would leak.

    Those who wait stay outside a transaction, and so leave the pool to the holder.
    """
    with closing(connections.create_connection(DEFAULT_DB_ALIAS)) as holder, holder.cursor() as cursor:
        while True:
            cursor.execute("BEGIN; SET LOCAL idle_in_transaction_session_timeout = 0")
            cursor.execute("SELECT pg_try_advisory_xact_lock(%s)", [number])
            if cursor.fetchone()[0]:
                break
            cursor.execute("ROLLBACK")
            time.sleep(_PAUSE_SECONDS)
        yield
