"""Back an archive up while it is served, and restore it on either database.

A backup is a zip file of the scans and of the whole database as an SQLite file. That file carries its own
schema, so a later release restores it by running its migrations.
"""

import os
import re
import shutil
import sqlite3
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path
from typing import IO

from django.apps import apps
from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, connection, connections, transaction
from django.db.migrations.executor import MigrationExecutor
from django_tasks_db.models import DBTaskResult

from archive.datestamps import triggers
from archive.guards import disk
from archive.models import Job, Record, Revision, bulk
from archive.records.revisions import reserve_deleted_ids

DATABASE = "tarikh.sqlite3"
_COPY = "copy"  # the alias of the SQLite file, while it is open
_SCAN = re.compile(r"scans(/[\w-][\w.-]*)+")
_PASSING = {
    "archive.job",
    "django_tasks_database.dbtaskresult",
    "sessions.session",
    "archive.requestcount",
    "axes.accessattempt",
    "axes.accessattemptexpiration",
}


class BackupError(Exception):
    pass


def needs_migrating(alias: str = DEFAULT_DB_ALIAS) -> bool:
    executor = MigrationExecutor(connections[alias])
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def back_up(file: IO[bytes]) -> list[str]:
    """Returns the scans that are not in it, as their files are missing or cannot be read.

    Scans are never deleted, so those copied after the database include all that it names.
    """
    if not connection.introspection.table_names():
        raise BackupError(
            f"There is no archive in {settings.TARIKH_HOME}. Is TARIKH_HOME or DATABASE_URL set?"
        )
    with (
        _scratch() as path,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False) as archive,
    ):
        snapshot(path)
        archive.write(path, DATABASE)
        uploads, named = Path(settings.MEDIA_ROOT), _scans_named_in(path)
        stored = {scan.relative_to(uploads).as_posix() for scan in uploads.glob("scans/**/*")}
        for name in sorted(filter(_SCAN.fullmatch, stored | set(named))):
            if _is_at_hand(name):
                archive.write(uploads / name, name, zipfile.ZIP_STORED)
        packed = set(archive.namelist())
        return [described for name, described in named.items() if name not in packed]


def _scans_named_in(database: Path) -> dict[str, str]:
    """Each file's name, and how to tell people of it. In plain SQL, as it may be of any release."""
    with closing(sqlite3.connect(database)) as copy:
        if not copy.execute("SELECT 1 FROM sqlite_master WHERE name = 'archive_scan'").fetchone():
            return {}
        rows = copy.execute(
            "SELECT file, identifier FROM archive_scan scan "
            "JOIN archive_record record ON scan.record_id = record.id ORDER BY scan.id"
        )
        return {name: f"{identifier}: {name}" for name, identifier in rows}


def _is_at_hand(name: str) -> bool:
    path = Path(settings.MEDIA_ROOT) / name
    return os.access(path, os.R_OK) and path.is_file() and path.stat().st_size > 0


def snapshot(path: Path) -> None:
    """The database as it stands at one moment, as an SQLite file."""
    if connection.vendor == "sqlite":
        connection.ensure_connection()
        with closing(sqlite3.connect(path)) as copy:
            connection.connection.backup(copy)
        return
    if needs_migrating():
        raise BackupError(
            "The database is of another release. Back it up with that release, or with pg_dump."
        )
    with _opened(path), transaction.atomic():
        with connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        _copy(DEFAULT_DB_ALIAS, _COPY)


def restore(backup: Path) -> list[str]:
    """Into an archive that holds nothing yet. The database comes last and all at once.

    Returns the scans whose files the backup lacks.
    """
    if Record.objects.exists() or Revision.objects.exists() or User.objects.count() > 1:
        raise BackupError("This archive is not empty. Restore into a new TARIKH_HOME or database.")
    with _scratch() as path:
        _unpack(backup, path)
        with _opened(path):
            if connection.vendor == "sqlite":
                connections[_COPY].connection.backup(connection.connection)
                for model in (Job, DBTaskResult):  # their files are not in a backup
                    model.objects.all().delete()
            else:
                _copy(_COPY, DEFAULT_DB_ALIAS)
                bulk.analyse()
        return [described for name, described in _scans_named_in(path).items() if not _is_at_hand(name)]


def _unpack(backup: Path, database: Path) -> None:
    try:
        with zipfile.ZipFile(backup) as archive:
            scans = filter(_SCAN.fullmatch, archive.namelist())
            for name, path in [
                (DATABASE, database),
                *((name, Path(settings.MEDIA_ROOT) / name) for name in scans),
            ]:
                path.parent.mkdir(parents=True, exist_ok=True)
                with archive.open(name) as packed, path.open("wb") as file:
                    shutil.copyfileobj(packed, file)
        with closing(sqlite3.connect(database)) as check:
            applied = set(check.execute("SELECT app, name FROM django_migrations"))
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, sqlite3.DatabaseError) as error:
        raise BackupError(f"{backup} is damaged, or is not a backup of Tarikh.") from error
    except OSError as error:
        if disk.is_full(error):
            raise
        raise BackupError(f"{error.filename or backup}: {error.strerror}.") from error
    if applied - set(MigrationExecutor(connection).loader.disk_migrations):
        raise BackupError("The backup was made by a later release. Upgrade Tarikh first.")


@contextmanager
def _scratch() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:  # in the home: see archive.guards.scratch
        yield Path(folder) / DATABASE


@contextmanager
def _opened(path: Path) -> Iterator[None]:
    """Open an SQLite file as a second database, brought up to this release."""
    config = {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": str(path),
        "OPTIONS": {"init_command": "PRAGMA synchronous=OFF"},
    }
    connections.settings[_COPY] = {**connections.settings[DEFAULT_DB_ALIAS], **config}
    try:
        call_command("migrate", database=_COPY, interactive=False, verbosity=0)
        yield
    finally:
        connections[_COPY].close()
        del connections[_COPY], connections.settings[_COPY]


def _copy(source: str, target: str) -> None:
    """Every row under its own id, in place of the few that migrating has put there."""
    tables = [model for model in apps.get_models(include_auto_created=True) if not model._meta.proxy]
    database = connections[target]
    with transaction.atomic(using=target), triggers.suspended(target), database.cursor() as cursor:
        for model in tables:
            cursor.execute(f"DELETE FROM {database.ops.quote_name(model._meta.db_table)}")
        for model in tables:
            if model._meta.label_lower not in _PASSING:
                names = [field.attname for field in model._meta.concrete_fields]
                rows = model._base_manager.using(source).order_by().values_list(*names).iterator(2000)
                while batch := list(islice(rows, 2000)):
                    bulk.insert_rows(model, batch, target)
        for statement in database.ops.sequence_reset_sql(no_style(), tables):
            cursor.execute(statement)
        reserve_deleted_ids(target)
