import csv
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser
from django.db import transaction

from archive import history
from archive.models import Dating, Record
from archive.site import setup

_COLUMNS = {
    "identifier": ("identifier", "id", "pgpid"),
    "title": ("title",),
    "description": ("description",),
    "shelfmark": ("shelfmark",),
    "date": ("date", "doc_date_original"),
    "calendar": ("calendar", "doc_date_calendar"),
    "conversion": ("doc_date_standard",),
}


class Command(BaseCommand):
    help = "Import records from a UTF-8 CSV file."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--calendar", default="")
        parser.add_argument("--publish", action="store_true")

    def handle(self, *args: Any, file: Path, calendar: str, publish: bool, **options: Any) -> None:
        setup.migrate()
        with file.open(encoding="utf-8-sig", newline="") as rows, transaction.atomic():
            for row in csv.DictReader(rows):
                cells = {
                    field: next((row.pop(n) for n in names if n in row), "")
                    for field, names in _COLUMNS.items()
                }
                text, hint, conversion = (cells.pop(name) for name in ("date", "calendar", "conversion"))
                defaults = {**cells, "extra": row, "published": publish}
                record, _ = Record.objects.update_or_create(identifier=cells["identifier"], defaults=defaults)
                record.datings.all().delete()
                hint = "seleucid-hebrew" if hint == "Seleucid" else hint or calendar
                Dating.objects.create(record=record, text=text, calendar=hint, conversion_text=conversion)
                history.commit(record, comment=file.name)
