"""The kinds of long work. One that changes records says that it is done in the transaction of its changes."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from django.db import transaction

from archive import history
from archive.editing import reviewing, selections
from archive.exchange import exporting, undoing, uploads
from archive.exchange.base import CannotWrite
from archive.exchange.limits import BadFile
from archive.exchange.plan import Options
from archive.findings.running import find_dates
from archive.jobs.progress import Progress
from archive.models import Import, Job, Revision
from archive.models.record import links_for

IDS_FILE = "ids.json"
Finish = Callable[[dict[str, Any]], None]


class Refused(Exception):
    """The message is for the user."""


def _ids(job: Job, progress: Progress) -> list[int]:
    ids = json.loads((job.folder / IDS_FILE).read_text())
    progress.total = len(ids)
    return ids


def _preview(job: Job, progress: Progress, finish: Finish) -> None:
    folder = uploads.folder_of(job.user, job.arguments["upload"])
    finish(uploads.preview(folder, Options(**job.arguments["options"]), job.user))


def _import(job: Job, progress: Progress, finish: Finish) -> None:
    folder = uploads.folder_of(job.user, job.arguments["upload"])
    try:
        plan = uploads.plan_for(folder, Options(**job.arguments["options"]))
        progress.total = plan.rows
        uploads.commit(folder, plan, job.user, progress.advance, lambda pk: finish({"import": pk}))
    except BadFile as error:
        raise Refused(error) from error


def _undo(job: Job, progress: Progress, finish: Finish) -> None:
    progress.total = Import.objects.get(pk=job.arguments["import"]).deliveries.count()
    try:
        with transaction.atomic():
            undoing.undo(job.arguments["import"], job.user, progress.advance)
            finish({"import": job.arguments["import"]})
    except undoing.CannotUndo as error:
        raise Refused(error) from error


def _export(job: Job, progress: Progress, finish: Finish) -> None:
    format = job.arguments["format"]
    pieces = exporting.export_ids(_ids(job, progress), format, links_for(job.user), progress.advance)
    try:
        with exported_file(job).open("wb") as file:
            file.writelines(pieces)
    except CannotWrite as error:
        raise Refused(error) from error
    finish({})


def exported_file(job: Job) -> Path:
    return job.folder / f"tarikh.{exporting.FORMATS[job.arguments['format']].suffix}"


def _change(job: Job, progress: Progress, finish: Finish) -> None:
    with transaction.atomic():
        finish({"changed": selections.change(_ids(job, progress), job.arguments, job.user, progress.advance)})


def _delete(job: Job, progress: Progress, finish: Finish) -> None:
    with transaction.atomic():
        finish({"changed": selections.delete(_ids(job, progress), job.user, progress.advance)})


def _recover(job: Job, progress: Progress, finish: Finish) -> None:
    """Its one id is that of a revision."""
    try:
        with transaction.atomic():
            history.revert(Revision.objects.get(pk=_ids(job, progress)[0]), job.user)
            finish({"changed": 1})
    except history.RevertError as error:
        raise Refused(error) from error


def _settle(job: Job, progress: Progress, finish: Finish) -> None:
    ids, way, calendar = _ids(job, progress), job.arguments["way"], job.arguments["calendar"]
    with transaction.atomic():
        settled = reviewing.settle(ids, way, calendar, job.user, progress.advance)
        finish({"summary": reviewing.summary(settled, len(ids))})


def _find_dates(job: Job, progress: Progress, finish: Finish) -> None:
    with transaction.atomic():
        outcome = find_dates(_ids(job, progress), job.arguments["apply"], job.user, progress.advance)
        finish({"import": outcome.import_id} if outcome.import_id else {"summary": outcome.summary()})


KINDS = {
    "preview": _preview,
    "import": _import,
    "undo": _undo,
    "export": _export,
    "change": _change,
    "delete": _delete,
    "recover": _recover,
    "settle": _settle,
    "find_dates": _find_dates,
}
