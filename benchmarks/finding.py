"""`calendars.find` beside dateparser's search_dates, on texts with the columns calendar and text.

python benchmarks/finding.py ../shared/data/texts/*.csv
"""

import csv
import sys
from pathlib import Path

from dateparser.search import search_dates
from timing import microseconds_each

import calendars

ROWS = 100  # of each file, evenly spread
LANGUAGES = ["en", "ar", "fa"]


def ours(row: dict[str, str]) -> None:
    calendars.find(row["text"], row["calendar"] or None)


def dateparser(row: dict[str, str]) -> None:
    search_dates(row["text"])


def dateparser_told(row: dict[str, str]) -> None:
    """Spared the guessing of the language, which `find` is not."""
    search_dates(row["text"], languages=LANGUAGES)


def main() -> None:
    for path in map(Path, sys.argv[1:]):
        with path.open(encoding="utf-8", newline="") as file:
            rows = list(csv.DictReader(file))
        rows = rows[:: max(len(rows) // ROWS, 1)]
        mine = microseconds_each(ours, rows)
        plain, told = (microseconds_each(peer, rows, rounds=1) for peer in (dateparser, dateparser_told))
        rate = sum(len(row["text"]) for row in rows) / len(rows) / mine * 1e6
        print(
            f"{path.stem}: {rate:,.0f} characters/s, {plain / mine:.1f} times as fast as dateparser,",
            f"and {told / mine:.1f} times if it is told the languages",
        )
    for piece in (
        "{n} ",
        "(",
        "ab",
        "5 Rajab {n}, ",
        "{n} or ",
        "سنة {n} و",
        "الف و ",
        "5 of 6 May {n} AH (",
    ):
        short, long = (
            microseconds_each(ours, [{"text": repeated(piece, size), "calendar": "hijri"}], rounds=1)
            for size in (10_000, 100_000)
        )
        print(
            f"{piece!r} repeated: ten times the text takes {long / short:.1f} times as long,",
            f"{long / 1e6:.2f} s",
        )


def repeated(piece: str, size: int) -> str:
    """With a year that keeps changing, as a wording met again is not read again."""
    return "".join(piece.format(n=100 + count * 7919 % 9900) for count in range(size))[:size]


if __name__ == "__main__":
    main()
