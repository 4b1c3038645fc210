import sys
from pathlib import Path
from typing import Any

from django.contrib.auth.models import User
from django.core.management.base import CommandError, CommandParser

from archive.exchange.base import CannotWrite
from archive.exchange.exporting import FORMATS, export
from archive.guards.output import replacing
from archive.management.base import ArchiveCommand
from archive.models import Record
from archive.models.record import links_for
from archive.search import QueryError, read_query, search
from archive.search.query import PARAMETERS
from archive.site import setup


class Command(ArchiveCommand):
    help = "Export the archive, drafts included, or the records that a search finds."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--format", choices=FORMATS, help="by default that of the output's name, else csv"
        )
        parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="standard output by default")
        parser.add_argument("--published", action="store_true", help="only what visitors may see")
        searching = parser.add_argument_group("search parameters, as in the API")
        for name in PARAMETERS:
            searching.add_argument(f"--{name.replace('_', '-')}", default="", metavar="TEXT")

    def handle(self, *args: Any, output: Path | None, published: bool, **options: Any) -> None:
        named = (
            name for name, one in FORMATS.items() if output and output.suffix.lower() == f".{one.suffix}"
        )
        format = options["format"] or next(named, "csv")
        if format == "xlsx" and not output and sys.stdout.isatty():
            raise CommandError("A workbook is not for the terminal: name a file with -o.")
        setup.migrate()
        try:
            query = read_query({name: options[name] for name in PARAMETERS})
            reader = None if published else User(is_superuser=True)
            records = search(Record.objects.visible_to(reader), query, reader)
            pieces = export(records, format, links_for(reader))
            if output and str(output) != "-":
                with replacing(output) as file:
                    file.writelines(pieces)
            else:
                sys.stdout.buffer.writelines(pieces)
        except (QueryError, CannotWrite) as error:
            raise CommandError(error) from error
