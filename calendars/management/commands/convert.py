import json
import sys
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from calendars import DateError, conversion, registry
from calendars.names import LANGUAGES


class Command(BaseCommand):
    help = "Read a date and give it in other calendars."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "text", nargs="+", help="the date as written, or - for one date per line of input"
        )
        parser.add_argument("--calendar", metavar="ID", help="its calendar, where the text does not say")
        parser.add_argument(
            "--to", metavar="IDS", default="", help="calendars to give it in, comma-separated"
        )
        parser.add_argument("--language", choices=LANGUAGES, default="en")
        parser.add_argument(
            "--json", action="store_true", help="one JSON object per date, as the API gives it"
        )

    def handle(
        self, *args: Any, text: list[str], calendar: str | None, language: str, **options: Any
    ) -> None:
        try:
            calendar = registry.as_hint(calendar) if calendar else None
            registry.get_many(options["to"])
        except DateError as error:
            raise CommandError(error) from error
        many = text == ["-"]
        lines = (line.lstrip("\ufeff").strip() for line in sys.stdin) if many else [" ".join(text)]
        refused = 0
        for line in lines:
            if many and not line:
                continue
            result = conversion.attempt(line, calendar, registry.split_names(options["to"]), language)
            refused += "error" in result
            if options["json"]:
                self.stdout.write(json.dumps(result, ensure_ascii=False))
            elif "error" in result:
                self.stderr.write(_refusal(result))
            else:
                self.stdout.write(_table(result))
        if refused:
            sys.exit(1)


def _refusal(result: dict[str, Any]) -> str:
    error = result["error"]
    choices = [f'  --calendar {one["calendar"]} "{one["wording"]}"' for one in error["candidates"]]
    return "\n".join([f"{result['date']}: {error['message']}", *choices])


def _table(result: dict[str, Any]) -> str:
    reading = result["reading"]
    ends = dict.fromkeys(
        "open" if reading[end] is None else str(reading[end]) for end in ("earliest", "latest")
    )
    text, weekday = reading["text"], reading["weekday"] or ""
    rows = [("read as", text if weekday in text else f"{text}, {weekday}")]
    rows.append(("JDN", " to ".join(ends) + _margin(reading)))
    rows += [
        (name, dates["error"] or dates["text"] + _margin(dates)) for name, dates in result["dates"].items()
    ]
    notes = [*reading["notes"], *(note for dates in result["dates"].values() for note in dates["notes"])]
    rows += [("note", note) for note in dict.fromkeys(notes)]
    width = max(len(label) for label, _ in rows)
    return "\n".join([result["date"], *(f"  {label:{width}}  {value}" for label, value in rows)])


def _margin(described: dict[str, Any]) -> str:
    return f" (± {described['margin']} days)" if described["margin"] else ""
