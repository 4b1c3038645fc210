import json
import sys
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from calendars import DateError, conversion, find, registry
from calendars.names import LANGUAGES


class Command(BaseCommand):
    help = "Read a date, or find those in a text, and give it in other calendars."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "text", nargs="+", help="the date as written, or - for one date per line of input"
        )
        parser.add_argument(
            "--find", action="store_true", help="find the dates in a text; - reads all the input as one text"
        )
        parser.add_argument("--calendar", metavar="ID", help="its calendar, where the text does not say")
        parser.add_argument(
            "--to", metavar="IDS", default="", help="calendars to give it in, comma-separated"
        )
        parser.add_argument("--language", choices=LANGUAGES, default="en")
        parser.add_argument(
            "--json", action="store_true", help="one JSON object per date or text, as the API gives it"
        )

    def handle(
        self, *args: Any, text: list[str], calendar: str | None, language: str, **options: Any
    ) -> None:
        try:
            calendar = registry.as_hint(calendar) if calendar else None
            registry.get_many(options["to"])
        except DateError as error:
            raise CommandError(error) from error
        to = registry.split_names(options["to"])
        if options["find"]:
            self._find(_passage(text), calendar, to, language, options["json"])
        else:
            self._convert(text, calendar, to, language, options["json"])

    def _find(self, text: str, calendar: str | None, to: list[str], language: str, as_json: bool) -> None:
        try:
            mentions = [conversion.describe_mention(one, to, language) for one in find(text, calendar)]
        except DateError as error:
            raise CommandError(error.text(language)) from error
        if as_json:
            self.stdout.write(json.dumps({"mentions": mentions}, ensure_ascii=False))
        elif mentions:
            self.stdout.write("\n\n".join(map(_mention_table, mentions)))
        else:
            self.stderr.write("No date was found in the text.")

    def _convert(
        self, text: list[str], calendar: str | None, to: list[str], language: str, as_json: bool
    ) -> None:
        many = text == ["-"]
        lines = (line.lstrip("\ufeff").strip() for line in sys.stdin) if many else [" ".join(text)]
        refused = 0
        for line in lines:
            if many and not line:
                continue
            result = conversion.attempt(line, calendar, to, language)
            refused += "error" in result
            if as_json:
                self.stdout.write(json.dumps(result, ensure_ascii=False))
            elif "error" in result:
                self.stderr.write(_refusal(result))
            else:
                self.stdout.write(_table(line, _rows(result["reading"], result["dates"])))
        if refused:
            sys.exit(1)


def _passage(arguments: list[str]) -> str:
    try:
        text = sys.stdin.read() if arguments == ["-"] else " ".join(arguments)
        text.encode()  # some locales let undecodable bytes through, as surrogates
    except UnicodeError as error:
        raise CommandError("The text is not in UTF-8. Save it in that encoding.") from error
    return text.replace("\ufeff", " ")  # a space, so that positions still count from the input's start


def _mention_table(mention: dict[str, Any]) -> str:
    rows = [("characters", f"{mention['start']} to {mention['end']}")]
    if mention["event"]:
        rows.append(("event", mention["event"]))
    if mention["reading"]:
        rows += _rows(mention["reading"], mention["dates"])
    for candidate in mention["candidates"]:
        rows += _rows(candidate, candidate["dates"], "may mean")
    return _table(" ".join(mention["text"].split()), rows)


def _refusal(result: dict[str, Any]) -> str:
    error = result["error"]
    choices = [f'  --calendar {one["calendar"]} "{one["wording"]}"' for one in error["candidates"]]
    return "\n".join([f"{result['date']}: {error['message']}", *choices])


def _rows(
    reading: dict[str, Any], equivalents: dict[str, Any], label: str = "read as"
) -> list[tuple[str, str]]:
    ends = dict.fromkeys(
        "open" if reading[end] is None else str(reading[end]) for end in ("earliest", "latest")
    )
    text, weekday = reading["text"], reading["weekday"] or ""
    rows = [(label, text if weekday in text else f"{text}, {weekday}")]
    rows.append(("JDN", " to ".join(ends) + _margin(reading)))
    rows += [(name, dates["error"] or dates["text"] + _margin(dates)) for name, dates in equivalents.items()]
    notes = [*reading["notes"], *(note for dates in equivalents.values() for note in dates["notes"])]
    return rows + [("note", note) for note in dict.fromkeys(notes)]


def _table(heading: str, rows: list[tuple[str, str]]) -> str:
    width = max(len(label) for label, _ in rows)
    return "\n".join([heading, *(f"  {label:{width}}  {value}" for label, value in rows)])


def _margin(described: dict[str, Any]) -> str:
    return f" (± {described['margin']} days)" if described["margin"] else ""
