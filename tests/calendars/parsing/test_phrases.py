"""The project's 84 phrases, model-labelled, and the scores on real catalogues."""

import csv
from collections import Counter
from pathlib import Path

import pytest

import calendars
from tests.reference import reference_rows

with Path(__file__).with_name("phrases.csv").open(encoding="utf-8", newline="") as file:
    PHRASES = list(csv.DictReader(file))


@pytest.mark.parametrize("row", PHRASES, ids=range(2, len(PHRASES) + 2))
def test_phrase(row):
    if row["earliest"] == "refused":
        with pytest.raises(calendars.DateError):
            calendars.parse(row["text"], row["calendar"] or None)
    else:
        reading = calendars.parse(row["text"], row["calendar"] or None)
        assert (str(reading.earliest or ""), str(reading.latest or "")) == (row["earliest"], row["latest"])


def outcome(row):
    try:
        reading = calendars.parse(row["text"], row["calendar"])
    except calendars.DateError:
        return "refused"
    theirs = calendars.Reading("julian", int(row["first_jdn"]), int(row["last_jdn"]))
    slack = 2 if row["calendar"] == "hijri" else 0
    if reading.days_from(theirs) > slack:
        return "apart"
    ends = ((reading.earliest, theirs.earliest), (reading.latest, theirs.latest))
    return (
        "same" if all(ours is not None and abs(ours - other) <= slack for ours, other in ends) else "overlap"
    )


@pytest.mark.parametrize(
    ("corpus", "same", "refused", "apart"),
    [("geniza", 83, 1, 2.5), ("ittihad", 98, 2, 0), ("muqtabas", 99, 0, 1), ("syriac", 0, 0, 2)],
)
def test_corpus(corpus, same, refused, apart):
    counts = Counter(map(outcome, reference_rows(f"corpora/{corpus}.csv")))
    share = {name: 100 * counts[name] / counts.total() for name in ("same", "refused", "apart")}
    assert share["same"] >= same
    assert share["refused"] <= refused
    assert share["apart"] <= apart
