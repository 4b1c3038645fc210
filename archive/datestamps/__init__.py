"""Datestamps that a harvester can rely on.

A record's `modified` is set before its transaction commits, which may be minutes later: whoever asked for
news in between would never get it. So triggers gather each transaction's changes in a set, and a set is given
its time only once it can be read.
"""

from django.apps import AppConfig
from django.db import DatabaseError, InterfaceError, OperationalError, connection, transaction
from django.db.models.signals import post_migrate, pre_migrate
from django.utils import timezone

from archive.datestamps import triggers
from archive.guards import waiting
from archive.models import ChangeSet, access


def connect(app: AppConfig) -> None:
    pre_migrate.connect(triggers.before_migrating, sender=app)
    post_migrate.connect(triggers.keep_in_place, sender=app)


def stamp_committed() -> None:
    """Never queues for SQLite's write lock: a set that has to stay unstamped counts as changed just now."""
    unstamped = ChangeSet.objects.filter(stamp=None)
    if not unstamped.exists():
        return
    try:
        with waiting.at_most(0 if connection.vendor == "sqlite" else 1), transaction.atomic():
            ids = list(unstamped.values_list("pk", flat=True))  # first, so that the time is after each commit
            unstamped.filter(pk__in=ids).update(stamp=timezone.now())
    except OperationalError as error:
        if not waiting.is_busy(error):
            raise


def end_embargoes() -> bool:
    """Open what is due, which harvesters then hear of. False if the database cannot be written now."""
    try:
        with waiting.at_most(0 if connection.vendor == "sqlite" else 1):
            access.end_embargoes()
    except (DatabaseError, InterfaceError):
        return False
    return True


def stamp_after_commit() -> None:
    """Called with each revision. A change that has none waits for the next harvester."""
    if all(function is not stamp_committed for _savepoints, function, _robust in connection.run_on_commit):
        transaction.on_commit(stamp_committed, robust=True)
