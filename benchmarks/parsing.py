"""The parser beside undate, on a corpus with the columns calendar and text.

python benchmarks/parsing.py ../shared/data/corpora/geniza.csv
"""

import csv
import sys
from contextlib import suppress

from timing import microseconds_each
from undate import Undate

import calendars

UNDATE_NAMES = {"hijri": "Islamic", "hebrew": "Hebrew", "seleucid-hebrew": "Seleucid"}


def ours(row: dict[str, str]) -> None:
    with suppress(calendars.DateError):
        calendars.parse(row["text"], row["calendar"])


def undate(row: dict[str, str]) -> None:
    with suppress(Exception):  # it refuses with several types
        Undate.parse(row["text"], UNDATE_NAMES[row["calendar"]])


def main() -> None:
    with open(sys.argv[1], encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    mine, theirs = microseconds_each(ours, rows), microseconds_each(undate, rows, rounds=2)
    print(f"Tarikh {1e6 / mine:,.0f} dates/s, undate {1e6 / theirs:,.0f}: {theirs / mine:.1f} times as fast")
    for piece in ("1", "1 ", "[", "ab", "Rajab ", "1300 or ", "و"):
        short, long = (
            microseconds_each(ours, [{"text": (piece * size)[:size], "calendar": "hijri"}] * 20)
            for size in (50, 500)
        )
        print(
            f"{piece!r} repeated: 500 characters take {long / short:.1f} times as long as 50 ({long:,.0f} µs)"
        )


if __name__ == "__main__":
    main()
