"""Make a home ready for use."""

import secrets
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import connection
from django.utils import timezone

from archive import backups
from archive.management.output import replacing

_SETUP_LOCK = 1304_01_11  # any number that nothing else uses


@contextmanager
def one_at_a_time() -> Iterator[None]:
    """Several workers may start together on PostgreSQL."""
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_SETUP_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_SETUP_LOCK])


def migrate() -> None:
    """An SQLite archive is backed up first, as no administrator stands behind it."""
    with one_at_a_time():
        if not backups.needs_migrating():
            return
        if connection.vendor == "sqlite" and connection.introspection.table_names():
            with replacing(path := backup_path("before-upgrade")) as file:
                backups.back_up(file)
            print(f"Backed up to {path} before upgrading.", file=sys.stderr)
        call_command("migrate", interactive=False, verbosity=0)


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
