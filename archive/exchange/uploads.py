"""Files that have been uploaded for an import, and what the admin does with them."""

import secrets
import shutil
import time
from collections.abc import Callable, Iterable
from contextlib import closing, suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.template.loader import render_to_string
from django.utils.text import Truncator
from django.utils.translation import gettext as _

from archive.exchange import columns
from archive.exchange.files import open_files
from archive.exchange.importing import run_import
from archive.exchange.limits import BadFile
from archive.exchange.plan import Options, Plan, hints_for, make_plan
from archive.records.writer import Progress, no_progress

PREVIEW_ROWS = 5000
_KEPT_SECONDS = 24 * 3600


def keep(files: Iterable[UploadedFile], user: Any) -> str:
    """Returns the upload's token."""
    _forget_old_uploads()
    folder = folder_of(user, token := secrets.token_hex(16))
    folder.mkdir(parents=True)
    for number, file in enumerate(files):
        name = (file.name or "").lstrip(".")[-100:] or "upload"
        with (folder / (f"{number}-{name}" if (folder / name).exists() else name)).open("wb") as copy:
            copy.writelines(file.chunks())
    return token


def folder_of(user: Any, token: str) -> Path:
    """Among the uploads, which all workers share; only its owner can name it."""
    return Path(settings.MEDIA_ROOT) / "imports" / f"{user.pk}-{token[:32]}"


def name_of(folder: Path) -> str:
    files = list(folder.iterdir())
    return files[0].name if len(files) == 1 else _("%d files") % len(files)


def plan_for(folder: Path, options: Options) -> Plan:
    if not folder.is_dir():
        raise BadFile(_("The upload is gone: it has been imported already, or is over a day old."))
    return make_plan(_path_in(folder), options)


def preview(folder: Path, options: Options, user: Any) -> dict[str, Any]:
    """All that the page of a preview shows, as JSON."""
    try:
        plan = plan_for(folder, options)
        with closing(run_import(plan, name_of(folder), user, dry_run=True, limit=PREVIEW_ROWS)) as report:
            first = [
                (one.record.identifier, Truncator(str(one.record)).chars(70), _dated(one.datings))
                for one in report.first
                if one.record
            ]
            is_table = any(one.source.columns and not one.model for one in plan.planned)
            return {
                "options": asdict(plan.options) | ({"conversions": ""} if plan.unsure_of_conversions else {}),
                "columns": plan.files.columns if is_table else [],
                "is_unsure": plan.unsure_of_conversions,
                "rows": plan.rows,
                "report": report.as_stored(),
                "first": first,
            }
    except BadFile as error:
        names: list[str] = []
        with suppress(
            BadFile, OSError
        ):  # the mapping may be the way out, so show it if the file opens at all
            names = open_files(_path_in(folder), hints_for(options)).columns
        chosen = options.columns or columns.guess(tuple(names))
        return {"error": str(error), "options": asdict(options) | {"columns": chosen}, "columns": names}


def commit(
    folder: Path,
    plan: Plan,
    user: Any,
    progress: Progress = no_progress,
    done: Callable[[int], object] = lambda number: None,
) -> int:
    """Returns the import's number, which `done` is also told within the import's transaction."""
    if plan.unsure_of_conversions:
        raise BadFile(
            _("Say below whether the file's own conversions are Julian before 1582: its dates do not show.")
        )
    with transaction.atomic(), closing(run_import(plan, name_of(folder), user, progress=progress)) as report:
        assert report.import_id
        done(report.import_id)
    shutil.rmtree(folder, ignore_errors=True)
    return report.import_id


def _path_in(folder: Path) -> Path:
    files = list(folder.iterdir())
    return files[0] if len(files) == 1 else folder


def _dated(datings: list[Any]) -> str:
    return render_to_string("admin/archive/dated.html", {"datings": datings})


def _forget_old_uploads() -> None:
    for folder in (Path(settings.MEDIA_ROOT) / "imports").glob("*"):
        with suppress(OSError):
            if folder.stat().st_mtime < time.time() - _KEPT_SECONDS:
                shutil.rmtree(folder)
