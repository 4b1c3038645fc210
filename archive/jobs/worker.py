"""Run the queue: in a thread of the server whenever there is work, or in a process of its own."""

import logging
import secrets
import threading
import time

from django.conf import settings
from django.db import InterfaceError, OperationalError, connection
from django_tasks_db.management.commands.db_worker import Worker
from django_tasks_db.models import DBTaskResult

from archive.guards import locks

_PAUSE_SECONDS = 1
_logger = logging.getLogger(__name__)


def wake() -> None:
    if not settings.TARIKH_SEPARATE_WORKER:
        threading.Thread(target=_work_in_thread, name="jobs", daemon=True).start()


def _work_in_thread() -> None:
    with locks.in_home("jobs"):
        try:
            work(forever=False)
        finally:
            connection.close()


def work(forever: bool) -> None:
    """It looks before it asks for a task, since on SQLite the asking takes the write lock."""
    while True:
        try:
            if DBTaskResult.objects.ready().exists():
                _worker().run()
            elif not forever:
                return
        except (OperationalError, InterfaceError) as error:
            _logger.warning("The queue must wait for the database: %s", error)
            connection.close()
        time.sleep(_PAUSE_SECONDS)


def _worker() -> Worker:
    return Worker(
        queue_names=["*"],
        excluded_queue_names=[],
        backend_name="default",
        worker_id=secrets.token_hex(8),
        batch=True,
        interval=_PAUSE_SECONDS,
        startup_delay=False,
        max_tasks=None,
    )
