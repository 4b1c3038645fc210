from typing import Any

from django.core.management.base import CommandError, CommandParser

from archive.exchange.undoing import CannotUndo, undo
from archive.guards.output import without_controls
from archive.management.base import ArchiveCommand
from archive.models import Import
from archive.site import setup


class Command(ArchiveCommand):
    help = "Take an import back, sparing what editors have done since."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("id", help="as `tarikh imports` lists it, or `last` for the latest that stands")

    def handle(self, *args: Any, id: str, **options: Any) -> None:
        setup.migrate()
        try:
            undone = undo(_number(str(id)))
        except CannotUndo as error:
            raise CommandError(f"{error} Nothing was changed.") from error
        for identifier, reason in undone.spared:
            self.stdout.write(without_controls(f"{identifier}: {reason}"))
        self.stdout.write(", ".join(f"{count} {outcome}" for outcome, count in undone.counts.items()) + ".")


def _number(id: str) -> int:
    if id == "last":
        if last := Import.objects.filter(undone_at=None).first():
            return last.pk
        raise CommandError("There is no import to undo.")
    if not (id.isdecimal() and len(id) < 19):
        raise CommandError("Give an import's number, as `tarikh imports` lists it, or `last`.")
    return int(id)
