from pathlib import Path
from typing import Any

from django.core.management.base import CommandError, CommandParser

from archive.guards.output import fail_for_missing, replacing
from archive.management.base import ArchiveCommand
from archive.site import backups
from archive.site.setup import backup_path


class Command(ArchiveCommand):
    help = "Write the whole archive, with scans, users and history, to one file. The server can keep running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, nargs="?", help="by default a new file in TARIKH_HOME/backups")
        parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="the same, as an option")

    def handle(self, *args: Any, file: Path | None, output: Path | None, **options: Any) -> None:
        path = file or output or backup_path("tarikh")
        if path.is_dir():
            path /= backup_path("tarikh").name
        try:
            with replacing(path, private=True) as stream:
                missing = backups.back_up(stream)
        except backups.BackupError as error:
            raise CommandError(error) from error
        fail_for_missing(missing, f"The backup {path} is incomplete: it holds everything but these.")
        self.stdout.write(f"Backed up to {path}")
