"""A made-up catalogue whose dates are as wide as real ones."""

import csv
import itertools
import random
from pathlib import Path

import calendars
from calendars import formatting

FIRST, LAST = 2049790, 2433282  # the years 900 to 1950
# Days, months and years in about the Geniza's shares, with a tail of vaguer dates.
WIDTHS = {"day": 470, "month": 270, "year": 210, "decade": 35, "century": 13, "open": 2}
CALENDARS = {"hijri": 55, "christian": 15, "seleucid-hebrew": 12, "hebrew": 10, "solar-hijri": 8}
_SYLLABLES = [a + b for a in "bdfhklmnqrstwyz" for b in ("a", "i", "u", "an", "ir", "ul")]
WORDS = ["".join(random.Random(number).choices(_SYLLABLES, k=3)) for number in range(20_000)]
_ZIPF = list(itertools.accumulate(1 / (rank + 10) for rank in range(len(WORDS))))


def wording(rng: random.Random, width: str, calendar_id: str) -> str:
    calendar = calendars.get(calendar_id)
    date = calendar.from_jdn(rng.randint(FIRST, LAST))
    year = formatting.format_year(calendar, date.year)
    return {
        "day": formatting.format_date(calendar, date),
        "month": formatting.format_month(calendar, date.year, date.month),
        "year": year,
        "decade": f"{date.year // 10}0s",
        "century": f"{date.year // 100}[..]",
        "open": f"{rng.choice(['before', 'after'])} {year}",
    }[width]


def write_catalogue(path: Path, rows: int) -> None:
    """One record in twenty is a draft, and one in ten an event."""
    rng = random.Random(471)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(
            [
                "id",
                "kind",
                "title",
                "description",
                "date",
                "calendar",
                "place",
                "language",
                "published",
                "box",
            ]
        )
        for number in range(rows):
            (width,), (calendar,) = (
                rng.choices(list(one), list(one.values())) for one in (WIDTHS, CALENDARS)
            )
            words = rng.choices(WORDS, cum_weights=_ZIPF, k=30)
            text = [" ".join(words[:5]), " ".join(words[5:]), wording(rng, width, calendar), calendar]
            rest = [
                WORDS[rng.randrange(200)],
                rng.choice(["Persian", "Arabic", "Hebrew"]),
                rng.random() > 0.05,
            ]
            writer.writerow(
                [number, "event" if number % 10 == 0 else "document", *text, *rest, number // 100]
            )
