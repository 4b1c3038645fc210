"""Make a home ready for use."""

import secrets
import sys
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

from django.apps import apps
from django.conf import settings
from django.contrib.auth import get_permission_codename
from django.contrib.auth.models import Group, Permission, User
from django.core.management import call_command
from django.db import DEFAULT_DB_ALIAS, connection
from django.utils import timezone

from archive import datestamps
from archive.datestamps import triggers
from archive.guards import locks
from archive.guards.output import replacing
from archive.models import Record, Site
from archive.search.text import keep_index_in_step
from archive.site import backups
from archive.site.roles import ROLES

_SETUP_LOCK = 1304_01_11  # any number that nothing else uses
_NAMED = 20


def one_at_a_time() -> AbstractContextManager[None]:
    """Several servers and commands may start together."""
    return locks.in_postgresql(_SETUP_LOCK) if connection.vendor == "postgresql" else locks.in_home("setup")


def migrate() -> None:
    """Also finishes what a start that was stopped has left undone. With all in order, it only reads."""
    if backups.needs_migrating() or _is_unfinished():
        with one_at_a_time():
            _migrate()
    keep_index_in_step(using=DEFAULT_DB_ALIAS)
    triggers.keep_in_place()
    sift()
    datestamps.end_embargoes()


def back_up_first(using: str, plan: list[Any], **signal: Any) -> None:
    """Back an SQLite archive up before any upgrade, as no administrator stands behind it."""
    is_upgrade = using == DEFAULT_DB_ALIAS and any(not backwards for _migration, backwards in plan)
    if (
        is_upgrade
        and connection.vendor == "sqlite"
        and Record._meta.db_table in connection.introspection.table_names()
    ):
        with replacing(path := backup_path("before-upgrade"), private=True) as file:
            backups.back_up(file)
        print(f"Backed up to {path} before upgrading.", file=sys.stderr)


def sift_after_migrating(using: str, **signal: Any) -> None:
    if using == DEFAULT_DB_ALIAS and not backups.needs_migrating():
        sift()


def sift() -> None:
    """After an upgrade, make private what earlier imports took for public, and say so."""
    if not Site.objects.filter(needs_sifting=True).exists():
        return
    from archive.exchange import sifting  # here, as it would slow every command's start

    records, columns = sifting.sift()
    if records:
        listed = ", ".join(records[:_NAMED]) + (", …" if len(records) > _NAMED else "")
        print(
            f"Made private what the sources of {len(records)} records mark for staff: {listed}. "
            "Each one's history shows what was changed.",
            file=sys.stderr,
        )
    if columns:
        print(f"Made private these imported columns, as fields: {', '.join(columns)}.", file=sys.stderr)


def _migrate() -> None:
    if not (backups.needs_migrating() or _is_unfinished()):  # another process was first
        return
    _under_way().touch()
    call_command("migrate", interactive=False, verbosity=0)
    _under_way().unlink(missing_ok=True)


def _under_way() -> Path:
    return Path(settings.TARIKH_HOME) / "migrating"


def _is_unfinished() -> bool:
    """Groups, permissions and reserved ids are made after the last migration, which may be the last word."""
    if _under_way().exists() or Group.objects.filter(name__in=ROLES).count() < len(ROLES):
        return True
    needed = {
        get_permission_codename(action, model._meta)
        for model in apps.get_models()
        for action in model._meta.default_permissions
    }
    return not needed <= set(Permission.objects.order_by().values_list("codename", flat=True))


def backup_path(name: str) -> Path:
    folder = Path(settings.TARIKH_HOME) / "backups"
    folder.mkdir(exist_ok=True)
    return folder / f"{name}-{timezone.now():%Y%m%d-%H%M%S}.zip"


def create_first_admin() -> str | None:
    """The new admin's password, or None if the archive already has an administrator."""
    if User.objects.filter(is_superuser=True).exists() or User.objects.filter(username="admin").exists():
        return None
    password = secrets.token_urlsafe(15)
    User.objects.create_superuser("admin", password=password)
    return password
