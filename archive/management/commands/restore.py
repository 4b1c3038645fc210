from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from archive import backups
from archive.models import Record
from archive.site import setup


class Command(BaseCommand):
    help = "Restore a backup into an empty archive, on either database."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        setup.migrate()
        try:
            backups.restore(file)
        except backups.BackupError as error:
            raise CommandError(error) from error
        self.stdout.write(f"Restored {Record.objects.count()} records.")
