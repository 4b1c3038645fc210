from pathlib import Path
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import CommandError, CommandParser

from archive.exchange.limits import BadFile
from archive.exchange.month_starts import import_month_starts
from archive.management.base import ArchiveCommand
from archive.site import setup
from calendars.models import validate_table_name


class Command(ArchiveCommand):
    help = "Load starts of Hijri months from the columns hijri_year, hijri_month and gregorian_first_day."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--table", required=True, metavar="NAME", help="makes hijri-attested@NAME")
        parser.add_argument("--encoding", default="", help="where it cannot be detected")
        parser.add_argument("--sheet", default="", help="of a workbook with several")

    def handle(self, *args: Any, file: Path, table: str, **options: Any) -> None:
        setup.migrate()
        table = table.lower()
        try:
            validate_table_name(table)
            counts = import_month_starts(file, table, options["encoding"], options["sheet"])
        except ValidationError as error:
            raise CommandError(f"--table: {error.messages[0]}") from error
        except BadFile as error:
            raise CommandError(f"{error} Nothing was imported.") from error
        summary = ", ".join(f"{count} {outcome}" for outcome, count in counts.items())
        self.stdout.write(f"hijri-attested@{table}: {summary}.")
        if counts["created"] or counts["updated"]:
            self.stdout.write("Dates already stored follow after `tarikh renormalize`; --dry-run shows how.")
