"""Long work for the admin: it is queued with django-tasks, shows its progress, and outlasts its page."""

import json
import logging
import shutil
from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from django_tasks import task
from django_tasks_db.models import DBTaskResult

from archive.guards import disk
from archive.jobs import worker
from archive.jobs.kinds import IDS_FILE, KINDS, Refused
from archive.jobs.progress import Progress, is_alive
from archive.models import Job
from calendars.models.stored_tables import STORED
from calendars.web.language import current_language

_KEPT = timedelta(days=7)
_logger = logging.getLogger(__name__)


def start(kind: str, title: str, user: Any, arguments: dict[str, Any], ids: Sequence[int] = ()) -> Job:
    """`ids` are of the records to work on."""
    with transaction.atomic():
        _forget_old_jobs()
        job = Job.objects.create(
            kind=kind, title=title, arguments=arguments, user=user, language=current_language()
        )
        job.folder.mkdir(parents=True)
        (job.folder / IDS_FILE).write_text(json.dumps(list(ids)))
        run.enqueue(job.pk)
        transaction.on_commit(worker.wake)
    return job


def state_of(job: Job) -> str:
    """A job whose process was killed has stopped reporting, and has changed nothing."""
    return Job.State.FAILED if job.state == Job.State.RUNNING and not is_alive(job) else job.state


@task()
def run(pk: int) -> None:
    STORED.forget()  # as at the start of a request: the worker may have read them days ago
    job = Job.objects.get(pk=pk)
    kind = KINDS[job.kind]

    def finish(state: str, result: dict[str, Any]) -> None:
        Job.objects.filter(pk=pk).update(state=state, result=result)

    with translation.override(job.language), Progress(job) as progress:
        Job.objects.filter(pk=pk).update(state=Job.State.RUNNING)
        try:
            if job.user is None:
                raise Refused(_("The account that asked for this has been deleted."))
            kind(job, progress, lambda result: finish(Job.State.DONE, result))
        except Refused as error:
            finish(Job.State.FAILED, {"error": str(error)})
        except Exception as error:
            _logger.exception("Job %s failed", pk)
            cause = (
                _("The disk is full.") if disk.is_full(error) else _("Something went wrong on the server.")
            )
            finish(Job.State.FAILED, {"error": cause})


def _forget_old_jobs() -> None:
    long_ago = timezone.now() - _KEPT
    for job in Job.objects.filter(at__lt=long_ago):
        shutil.rmtree(job.folder, ignore_errors=True)
        job.delete()
    DBTaskResult.objects.filter(enqueued_at__lt=long_ago).delete()
