"""A collection's usual calendar stands in for a dating's own, wherever the wording leaves room for it."""

from collections.abc import Callable
from dataclasses import replace

import calendars
from archive.dates import evidence
from archive.dates.evidence import Verdict
from calendars import Locality, Note, Reading
from calendars.messages import assumption

ASSUMED = "usual-calendar"  # the code of its note
# Notes by which the parser says that a wording is not in the calendar that it was told.
_MISFITS = ("hint-overruled", "label-overruled", "likelier", "future-year")


def weigh(weigh_in: Callable[[str], Verdict], calendar: str, usual: str) -> tuple[str, Verdict]:
    """The calendar that a dating is to be read in, and what comes of it.

    `weigh_in` reads the dating in a calendar, or in none for "". `calendar` is the dating's own.
    """
    plain = weigh_in(calendar)
    if calendar or not evidence.family_of(usual):
        return calendar, plain
    hinted = weigh_in(usual)
    if not (fits(hinted, usual) and _is_better(hinted, plain)):
        return "", plain
    note = note_of(usual)
    reading = hinted.reading
    if reading and not hinted.refusal:
        reading = replace(reading, notes=(*reading.notes, note))
    return usual, Verdict(reading, [*hinted.notes, note], hinted.refusal)


def read(text: str, calendar: str, usual: str, place: Locality | None = None) -> tuple[str, Verdict]:
    """As `weigh`, for a wording with no other evidence."""
    return weigh(lambda hint: evidence.weigh(text, hint, place=place), calendar, usual)


def note_of(usual: str) -> Note:
    return assumption(ASSUMED, calendar=calendars.get(usual).label)


def fits(verdict: Verdict, calendar: str) -> bool:
    """Whether the wording, read in this calendar, is a date of it."""
    readings = verdict.refusal.candidates if verdict.refusal else [verdict.reading]
    return bool(readings) and all(one and _is_in(one, calendar) for one in readings)


def _is_in(reading: Reading, calendar: str) -> bool:
    is_kin = evidence.family_of(reading.calendar) == evidence.family_of(calendar)
    return is_kin and not any(note.code in _MISFITS for note in reading.notes)


def _is_better(hinted: Verdict, plain: Verdict) -> bool:
    """A weekday or a catalogue's conversion outranks a custom, and nothing is assumed needlessly."""
    if plain.refusal or plain.reading is None:
        return True
    if hinted.refusal or hinted.reading is None:
        return False
    if hinted.reading.has_conflict != plain.reading.has_conflict:
        return plain.reading.has_conflict
    return (hinted.reading.earliest, hinted.reading.latest) != (plain.reading.earliest, plain.reading.latest)
