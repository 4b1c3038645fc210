from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError, CommandParser

from archive.guards.output import fail_for_missing
from archive.management.base import ArchiveCommand
from archive.models import Record
from archive.site import backups, setup


class Command(ArchiveCommand):
    help = "Restore a backup into an empty archive, on either database."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        setup.migrate()
        try:
            missing = backups.restore(file)
        except backups.BackupError as error:
            raise CommandError(error) from error
        setup.migrate()  # the backup may be of an earlier release, or an earlier day
        records = Record.objects.count()
        fail_for_missing(
            missing, f"The {records} records are restored without them. Put them into {settings.MEDIA_ROOT}."
        )
        self.stdout.write(f"Restored {records} records.")
