from typing import Any

from django.core.management.base import CommandParser

from archive.findings.running import all_ids, find_dates
from archive.guards.output import without_controls
from archive.management.base import ArchiveCommand
from archive.models import Finding
from archive.site import setup


class Command(ArchiveCommand):
    help = (
        "Find the dates in records' texts. They go to the review queue as proposals, "
        "with the colophons that disagree with the catalogue and the copies older than their authors."
    )

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--apply", action="store_true", help="store the sure ones; `tarikh undo_import` takes them back"
        )

    def handle(self, *args: Any, apply: bool, verbosity: int, **options: Any) -> None:
        setup.migrate()
        outcome = find_dates(all_ids(), apply, tell=self._tell if verbosity else id)
        if outcome.import_id:
            self.stdout.write(f"To take this back: tarikh undo_import {outcome.import_id}")
        elif outcome.counts["sure"]:
            self.stdout.write("To store the sure ones: tarikh find_dates --apply")
        self.stdout.write(outcome.summary())

    def _tell(self, finding: Finding) -> None:
        verdict = (
            "stored." if finding.state == Finding.State.ACCEPTED else f"{_verb(finding)}. {finding.reason}"
        )
        self.stdout.write(without_controls(f"{finding.record.identifier}  “{finding.text}”: {verdict}"))


def _verb(finding: Finding) -> str:
    return "proposed" if finding.kind == Finding.Kind.PROPOSAL else "flagged"
