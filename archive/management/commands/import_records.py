import sys
from contextlib import closing
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError, CommandParser
from rich.console import Console
from rich.progress import Progress

from archive.exchange.columns import FIELDS
from archive.exchange.importing import run_import
from archive.exchange.limits import BadFile
from archive.exchange.plan import CONVERSIONS, Options, Plan, make_plan
from archive.exchange.report import LISTS, Report
from archive.guards.output import without_controls
from archive.management.base import ArchiveCommand
from archive.site import setup


class Command(ArchiveCommand):
    help = "Import tables, JSON, TEI, MARC, EAD or MODS from a file, a folder or a zip file: all or nothing."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--calendar", default="", metavar="ID", help="for rows that name no calendar")
        parser.add_argument(
            "--map",
            action="append",
            default=[],
            metavar="FIELD=COLUMN",
            help=f"the fields: {', '.join(FIELDS)}",
        )
        parser.add_argument(
            "--calendar-name",
            action="append",
            default=[],
            metavar="NAME=ID",
            help="what a name in the calendar column stands for, such as Seleucid=seleucid-hebrew",
        )
        parser.add_argument(
            "--conversions",
            choices=CONVERSIONS,
            default="",
            help="how the file's own conversions go before 1582",
        )
        parser.add_argument("--encoding", default="", help="where it cannot be detected")
        parser.add_argument("--sheet", default="", help="of a workbook with several")
        parser.add_argument(
            "--publish", action="store_true", help="unless the file marks a record as a draft"
        )
        parser.add_argument(
            "--source", default="", metavar="NAME", help="give this catalogue identifiers of its own"
        )
        parser.add_argument(
            "--overwrite", action="store_true", help="let the file outrank editors' changes and deletions"
        )
        parser.add_argument(
            "--skip-unreadable",
            action="store_true",
            help="import the files that can be read, and name the rest",
        )
        parser.add_argument("--dry-run", action="store_true", help="report, and change nothing")

    def handle(self, *args: Any, file: Path, dry_run: bool, **given: Any) -> None:
        options = Options(
            columns={name.lower(): column for name, column in _pairs("--map", given["map"]).items()},
            calendar_names=_pairs("--calendar-name", given["calendar_name"]),
            **{name: given[name] for name in ("calendar", "conversions", "publish", "encoding", "sheet")},
            **{name: given[name] for name in ("source", "overwrite", "skip_unreadable")},
        )
        setup.migrate()
        try:
            plan = _ask(make_plan(file, options))
            with Progress(
                console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()
            ) as bar:
                task = bar.add_task("Importing", total=plan.rows)
                report = run_import(
                    plan,
                    file.name,
                    dry_run=dry_run,
                    progress=lambda rows: bar.advance(task, rows),
                    two_cores=True,
                )
        except BadFile as error:
            lines = "\n".join(map(without_controls, str(error).split("\n")))
            raise CommandError(f"{lines} Nothing was imported.") from error
        with closing(report):
            self._print(plan, report, dry_run)

    def _print(self, plan: Plan, report: Report, dry_run: bool) -> None:
        for flag in (line for name in LISTS for line in report.lines(name)):
            self._line(
                f"{flag.where}, {flag.identifier}: {f'“{flag.text}”: ' if flag.text else ''}{flag.reason}"
            )
        if plan.options.columns:
            self._line(
                "Columns: " + ", ".join(f"{name}={column}" for name, column in plan.options.columns.items())
            )
        for remark in report.remarks:
            self._line(remark)
        if report.unplaced:
            counted = ", ".join(f"{name} ({count})" for name, count in report.unplaced.most_common())
            self._line(f"Kept only in each record's source: {counted}.")
        if report.import_id and (report.counts["created"] or report.counts["updated"]):
            self._line(f"To take this back: tarikh undo_import {report.import_id}")
        summary = ", ".join(f"{count} {outcome}" for outcome, count in report.counts.items())
        self._line(f"Dry run, nothing was stored: {summary}." if dry_run else f"{summary}.")

    def _line(self, text: str) -> None:
        self.stdout.write(without_controls(text))


def _pairs(flag: str, items: list[str]) -> dict[str, str]:
    if bad := [item for item in items if "=" not in item]:
        raise CommandError(f"{flag} takes a pair joined by =, not “{bad[0]}”.")
    return {name.strip(): value.strip() for name, _, value in (item.partition("=") for item in items)}


def _ask(plan: Plan) -> Plan:
    while plan.unsure_of_conversions and sys.stdin.isatty() and sys.stdout.isatty():
        answer = input("Are the file's own conversions before 1582 [j]ulian, or [p]roleptic Gregorian? ")
        for style in CONVERSIONS:
            if answer.strip() and style.startswith(answer.strip().lower()):
                return plan.with_conversions(style)
    return plan
