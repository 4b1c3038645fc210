"""Which of the dates in a record's text are worth an editor's look, and which one is sure."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cached_property, lru_cache
from math import inf

import calendars
from archive.dates import evidence, usual_calendar
from archive.exchange.entry import digest
from archive.findings import cues
from archive.findings.passages import Passage, calendar_for, passages_in, texts_of
from archive.models import Dating, Finding, Person, Record
from archive.models.finding import Doubt
from calendars import DateError, Precision, Reading
from calendars.messages import Kind
from calendars.names.folding import fold

_MOST_PROPOSALS = 5  # for one record; its form offers all its dates
_YEAR = 366  # days
_WIDEST_EXACT = _YEAR + 30  # a Hebrew leap year has 385 days
_CIRCA = 25 * _YEAR  # how far "circa" may reach before a colophon is said to disagree
# Scribes leave out a year's thousand and hundreds, and few dated colophons are older than 1000 CE.
_FIRST_FULL_YEAR, _FIRST_USUAL_COLOPHON = 100, calendars.get("julian").to_jdn(1000, 1, 1)
# Sections whose dates are of other things, and those in which a date needs no verb to be the item's.
_OF_OTHER_THINGS = ("bibliography", "provenance", "biography", "access", "arrangement")
_OF_THE_MAKING = ("colophon", "origin")
_OF_THE_ITEM = (*_OF_THE_MAKING, "transcription", "description", "explicit", "notes", "")
_ROLES_OF_MAKING = ("", "written", "copied", "issued", "inferred")
# Assumptions that are settled once the catalogue's own date agrees with the reading.
_ABOUT_THE_CALENDAR = (
    "calendar-assumed",
    "lunar-or-solar",
    "jalali",
    "only-consistent",
    usual_calendar.ASSUMED,
)
# The source's own words are in its collection's usual calendar. A cataloguer's need not be.
_IN_ITS_OWN_WORDS = ("colophon", "transcription", "explicit")


class Examination:
    """`unreviewed` are the wordings that a run has stored: they are no word of the catalogue's."""

    def __init__(self, record: Record, unreviewed: Collection[str] = ()) -> None:
        self.record = record
        self.datings = list(record.datings.all())
        self.of_making = [one for one in self.datings if one.role in _ROLES_OF_MAKING]
        self.catalogued = [one for one in self.of_making if one.reading and one.text not in unreviewed]
        passages = map(self._settled, passages_in(texts_of(record)))
        self.passages = [one for one in passages if self._may_be_its_own(one)]

    def findings(self) -> list[Finding]:
        """Unsaved. At most one is a proposal without a doubt."""
        found = [*self._proposals(), *self._disagreements(), *self._anachronisms()]
        return list({one.key: one for one in found}.values())

    def _settled(self, passage: Passage) -> Passage:
        """In the collection's usual calendar, unless the catalogue bears out only another reading."""
        settled = passage.in_usual_calendar(self.record.usual_calendar)
        if any(map(self._is_borne_out, settled.readings)):
            return settled
        return passage if any(map(self._is_borne_out, passage.readings)) else settled

    def _may_be_its_own(self, passage: Passage) -> bool:
        events = ("", "written", "composed", *(("born", "died") if self.record.kind == "event" else ()))
        return (
            passage.label not in _OF_OTHER_THINGS
            and passage.mention.event in events
            and (passage.label in _OF_THE_ITEM or passage.mention.event == "written")
            and not _is_an_aside(passage)
            and bool(self._readings(passage))
        )

    def _readings(self, passage: Passage) -> list[Reading]:
        """Of several, those that the catalogue bears out, if it bears out any."""
        past = [one for one in passage.readings if not evidence.is_future(one)]
        return [one for one in past if self._is_borne_out(one)] or past

    def _is_borne_out(self, reading: Reading) -> bool:
        return any(reading.agrees_with(one) for one in self._known)

    @cached_property
    def _known(self) -> list[Reading]:
        datings = self.of_making or self.datings[:1]
        return [reading for one in datings if (reading := one.reading)]

    def _proposals(self) -> Iterator[Finding]:
        """The likeliest first. Of those that give one date, only the most exact."""
        news = [one for one in self.passages if self._tells_more(one)]
        news = [one for one in news if _dates_the_making(one)] or news
        news.sort(key=lambda one: (_width(self._readings(one)[0]), bool(self._doubt(one))))
        chosen: list[Passage] = []
        for passage in news:
            if len(chosen) < _MOST_PROPOSALS and not any(self._agree(passage, one) for one in chosen):
                chosen.append(passage)
                yield self._finding(Finding.Kind.PROPOSAL, passage, doubt=self._doubt(passage))

    def _tells_more(self, passage: Passage) -> bool:
        if any(one.text == passage.mention.wording for one in self.datings):
            return False
        if not self._known:
            return True
        for reading in self._readings(passage):
            agreeing = [one for one in self._known if reading.agrees_with(one)]
            # Halved at least: a lunar year is shorter than a solar one, but no more exact.
            if agreeing and all(2 * _width(reading) <= _width(one) for one in agreeing):
                return _width(reading) < inf
        return False

    def _agree(self, one: Passage, other: Passage) -> bool:
        return any(a.agrees_with(b) for a in self._readings(one) for b in self._readings(other))

    def _doubt(self, passage: Passage) -> str:
        reading, *others = self._readings(passage)
        is_borne_out = self._is_borne_out(reading)
        if others or not (passage.mention.reading or is_borne_out):
            return Doubt.AMBIGUOUS
        if calendar_for(passage.mention.wording, reading, self.record.usual_calendar) is None:
            return Doubt.AMBIGUOUS
        return (
            _doubt_of_reading(reading, is_borne_out, passage.label)
            or (Doubt.EARLY if _may_be_shortened(passage, reading) else "")
            or _doubt_of_sentence(passage)
            or self._doubt_of_record(passage, reading)
        )

    def _doubt_of_record(self, passage: Passage, reading: Reading) -> str:
        if any(not self._agree(passage, other) for other in self._rivals):
            return Doubt.RIVALS
        if self._born_after(reading):
            return Doubt.BEFORE_BIRTH
        if not all(_leaves_room_for(reading, one) for one in [*self.datings, *self._inherited]):
            return Doubt.CATALOGUED
        return Doubt.HAS_PARTS if self._has_parts else ""

    @cached_property
    def _rivals(self) -> list[Passage]:
        """A date that is plainly of something else is no rival."""
        return [
            one
            for one in self.passages
            if one.mention.event == "written"
            or one.label in (*_OF_THE_MAKING, "transcription", "description")
            if one.mention.event != "composed" or one.label == "colophon"
        ]

    @cached_property
    def _inherited(self) -> list[Dating]:
        return list(self.record.dated_by.datings.all()[:1]) if self.record.dated_by else []

    @cached_property
    def _has_parts(self) -> bool:
        return self.record.parts.exists()

    def _disagreements(self) -> Iterator[Finding]:
        """A volume may have several colophons, and the catalogue need follow only one of them."""
        dates = [one for one in self.passages if _is_in_colophon(one)]
        if not self.catalogued or any(
            _fits(reading, dating) for one in dates for reading in one.readings for dating in self.catalogued
        ):
            return
        if telling := [one for one in dates if _is_telling(one, self._readings(one)[0])]:
            against = "; ".join(map(str, self.catalogued))
            yield self._finding(Finding.Kind.DISAGREEMENT, telling[-1], against=against)

    def _anachronisms(self) -> Iterator[Finding]:
        for dating in self.of_making:
            if dating.reading and (author := self._born_after(dating.reading)):
                yield Finding(
                    record=self.record,
                    kind=Finding.Kind.BEFORE_BIRTH,
                    key=digest([Finding.Kind.BEFORE_BIRTH, str(dating), author.born]),
                    text=str(dating),
                    calendar=dating.wording_calendar,
                    against=str(author),
                )

    def _born_after(self, reading: Reading) -> Person | None:
        if reading.latest is None:
            return None
        last_day = reading.latest + reading.margin + _CIRCA * reading.approximate
        authors = (one.person for one in self.record.involvements.all() if one.role == "author")
        return next((one for one in authors if _earliest_birth(one.born, one.calendar) > last_day), None)

    def _finding(self, kind: str, passage: Passage, doubt: str = "", against: str = "") -> Finding:
        wording, (reading, *others) = passage.mention.wording, self._readings(passage)
        return Finding(
            record=self.record,
            kind=kind,
            key=digest([kind, " ".join(fold(wording).split()), against]),
            text=wording,
            calendar="" if others else calendar_for(wording, reading, self.record.usual_calendar) or "",
            label=passage.label,
            sentence=passage.sentence,
            against=against,
            doubt=doubt,
        )


def _width(reading: Reading) -> float:
    return (
        inf if reading.earliest is None or reading.latest is None else reading.latest - reading.earliest + 1
    )


def _dates_the_making(passage: Passage) -> bool:
    return passage.mention.event == "written" or (
        passage.label in _OF_THE_MAKING and not passage.mention.event
    )


def _is_of_another_event(passage: Passage) -> bool:
    return cues.tells_of_another_event(f"{passage.before} {passage.after}")


def _is_an_aside(passage: Passage) -> bool:
    """In a cataloguer's notes: the year of an edition, a reader's note or a seal."""
    if passage.label != "notes" or cues.tells_of_the_copying(passage.before + passage.mention.text):
        return False
    return not passage.mention.event or cues.tells_of_another_event(passage.before)


def _is_in_colophon(passage: Passage) -> bool:
    """In the scribe's own words, or as a cataloguer reports them."""
    is_reported = passage.label == "transcription" or cues.names_a_colophon(passage.before)
    return passage.label == "colophon" or (is_reported and passage.mention.event == "written")


def _is_telling(passage: Passage, reading: Reading) -> bool:
    """Plain enough to be set against the catalogue."""
    is_exact = _width(reading) <= _WIDEST_EXACT and not _may_be_shortened(passage, reading)
    return is_exact and _dates_the_making(passage) and not _is_of_another_event(passage)


def _doubt_of_reading(reading: Reading, is_borne_out: bool, label: str) -> str:
    if reading.has_conflict:
        return Doubt.CONFLICT
    assumed = [note.code for note in reading.notes if note.kind is Kind.ASSUMPTION]
    if label in _IN_ITS_OWN_WORDS:
        assumed = [code for code in assumed if code != usual_calendar.ASSUMED]
    if any(not (is_borne_out and code in _ABOUT_THE_CALENDAR) for code in assumed):
        return Doubt.ASSUMED
    is_vague = reading.approximate or reading.uncertain or reading.precision is Precision.RANGE
    return Doubt.VAGUE if is_vague or _width(reading) > _WIDEST_EXACT else ""


def _may_be_shortened(passage: Passage, reading: Reading) -> bool:
    start = reading.written[0] if reading.written else None
    is_early = reading.latest is not None and reading.latest < _FIRST_USUAL_COLOPHON
    return (start is not None and start.year < _FIRST_FULL_YEAR) or (
        is_early and passage.label in _OF_THE_MAKING
    )


def _doubt_of_sentence(passage: Passage) -> str:
    if passage.mention.event not in ("", "written") or _is_of_another_event(passage):
        return Doubt.OTHER_EVENT
    if passage.label not in _OF_THE_ITEM:
        return Doubt.OTHER_EVENT
    if cues.hedges(f"{passage.before} {passage.after}") or "!" in passage.mention.text:
        return Doubt.VAGUE
    if cues.ends_in_a_day(passage.before):
        return Doubt.AMBIGUOUS
    if passage.label != "colophon" and cues.names_one_part(passage.before):
        return Doubt.HAS_PARTS
    if passage.label in ("notes", "") and not cues.tells_of_the_copying(passage.before):
        return Doubt.UNEXPLAINED
    return "" if _dates_the_making(passage) else Doubt.UNEXPLAINED


def _leaves_room_for(reading: Reading, dating: Dating) -> bool:
    if dating.basis == Dating.Basis.OVERRIDE or dating.status != Dating.Status.READ:
        return False
    return not (dating.reading and dating.role in _ROLES_OF_MAKING) or reading.agrees_with(dating.reading)


def _fits(reading: Reading, dating: Dating) -> bool:
    """Cataloguers round a year of one calendar to a single year of another."""
    theirs = dating.reading
    assert theirs
    is_converted = evidence.family_of(theirs.calendar) != evidence.family_of(reading.calendar)
    rounding = _YEAR if is_converted and _width(theirs) > _YEAR / 2 else 0
    return reading.agrees_with(theirs) or reading.days_from(theirs) <= (
        _CIRCA if theirs.approximate else rounding
    )


@lru_cache(maxsize=4096)
def _earliest_birth(wording: str, calendar: str) -> float:
    """The first day that it can mean: a bare year may be Christian or Hijri."""
    readings: list[Reading] = []
    for hint in [calendar] if calendar else [None, "christian"]:
        with suppress(DateError):
            readings.append(calendars.parse(wording, hint))
    starts = (-inf if one.earliest is None else one.earliest - _CIRCA * one.approximate for one in readings)
    return min(starts, default=-inf)
