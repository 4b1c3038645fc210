import os
from collections import Counter
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from archive.guards.output import without_controls
from archive.images.folders import Result, attach_folder, printable
from archive.images.matching import FIELDS, Names
from archive.site import setup

_ALWAYS_COUNTED = (Result.ATTACHED, Result.UNMATCHED, Result.AMBIGUOUS)


class Command(BaseCommand):
    help = "Attach a folder of images to records by shelfmark or identifier."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "folder", type=Path, help="with files such as 'MS 12_3r.tif', or a folder for each record"
        )
        parser.add_argument("--by", choices=FIELDS, help="match only this; by default, either")
        parser.add_argument(
            "--share", action="store_true", help="give a file to all the records that share its shelfmark"
        )
        parser.add_argument("--dry-run", action="store_true", help="report what would happen; store nothing")

    def handle(self, *args: Any, folder: Path, by: str, share: bool, dry_run: bool, **options: Any) -> None:
        folder = Path(os.path.abspath(folder))  # not resolved: a link's own name may be the shelfmark
        if not folder.is_dir():
            raise CommandError(f"{folder} is not a folder.")
        setup.migrate()
        counts: Counter[Result] = Counter()
        for path, result, detail in attach_folder(folder, Names([by] if by else FIELDS), dry_run, share):
            counts[result] += 1
            if options["verbosity"] > (result == Result.PRESENT):
                name = printable(path.relative_to(folder))
                verdict = "skipped" if result == Result.OTHER else result
                self.stdout.write(without_controls(f"{name}: {verdict}: {detail}"))
        if counts[Result.AMBIGUOUS]:
            self.stdout.write("Name an ambiguous file by its record's identifier, or see --by and --share.")
        summary = ", ".join(f"{counts[one]} {one}" for one in Result if counts[one] or one in _ALWAYS_COUNTED)
        self.stdout.write(f"Dry run, nothing stored: {summary}." if dry_run else f"{summary}.")
