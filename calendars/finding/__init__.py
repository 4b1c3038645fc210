"""Find the dates in running text. This package chooses the words; `parse` reads them.

cutting   text -> fragments, each with its place
terms     fragments -> phrases of the vocabulary, numbers and signs
prose     takes out those that here are sizes, references and names
reach     how far a date can go on either side of a year
spans     the runs of terms within that reach, the longest first
evidence  whether a run is a date at all
events    what happened then
"""

from dataclasses import replace

from calendars import registry
from calendars.core import effort
from calendars.core.errors import DateError, refusal
from calendars.core.reading import Precision, Reading
from calendars.finding import cutting, events, evidence, prose, spans
from calendars.finding.evidence import Evidence
from calendars.finding.mention import Mention
from calendars.finding.terms import Term, read_terms, term_at
from calendars.messages import conflict, remark
from calendars.parsing import parse
from calendars.parsing.meaning.plausibility import is_plausible
from calendars.parsing.tokens import Kind
from calendars.reckoning import periods

__all__ = ["MAX_TEXT_LENGTH", "Mention", "find"]

MAX_TEXT_LENGTH = 1_000_000


def find(text: str, calendar: str | None = None) -> list[Mention]:
    """The dates in a text, in order. The calendar is a hint, as for `parse`."""
    if not isinstance(text, str):
        raise refusal("not-text")
    if len(text) > MAX_TEXT_LENGTH:
        raise refusal("text-too-long", limit=MAX_TEXT_LENGTH)
    if calendar:
        registry.get(calendar)  # an unknown one is an error, even if the text has no date
    return _Search(text, calendar).mentions()


class _Search:
    def __init__(self, text: str, calendar: str | None) -> None:
        self.text, self.calendar = text, calendar
        self.fragments = cutting.cut(text)
        self.terms = read_terms(self.fragments)
        prose.set_prose_apart(self.terms)
        self.places = {term.first: index for index, term in enumerate(self.terms)}
        self.readings: dict[str, tuple[Reading, ...]] = {}

    def mentions(self) -> list[Mention]:
        found = []
        floor = 0  # the first term that no mention has taken
        for anchor in range(len(self.terms)):
            if anchor < floor or not spans.is_anchor(self.terms, anchor):
                continue
            effort.check()
            for span in spans.spans_around(self.terms, anchor, floor):
                if mention := self._mention(span, floor):
                    found.append(mention)
                    floor = self.places[span[-1].first] + 1
                    break
        return found

    def _mention(self, span: list[Term], floor: int) -> Mention | None:
        first, last = self.places[span[0].first], self.places[span[-1].first]
        shown = evidence.weigh(span, self.terms, first, last, floor)
        if shown is Evidence.NONE or _is_cut_short(span[-1], self.terms, last):
            return None
        wording = self._wording(span)
        readings = self._read(wording)
        if shown is not Evidence.NAMED:
            readings = readings if all(_is_likely(one, shown) for one in readings) else ()
        if not readings or (spans.lists_dates(span) and not all(map(_is_one_date, readings))):
            return None
        start, end = self.fragments[span[0].first].start, self.fragments[span[-1].stop - 1].end
        text = self.text[start:end]
        whole = " ".join(text.split())
        if whole != wording and _days(self._read(whole)) == _days(readings):
            wording, readings = whole, self._read(whole)
        elif cutting.has_restoration(text):
            readings = tuple(periods.noted(one, remark("restored")) for one in readings)
        if spans.leaves_out_day(self.terms, first):
            doubt = conflict("day-left-out", word=self.terms[first - 1].text)
            readings = tuple(periods.noted(one, doubt) for one in readings)
        proper = self.places[span[1].first] if span[0].kind is Kind.DOUBT else first  # "probably dated"
        mention = Mention(
            start, end, text, None, readings, wording, events.event_of(self.terms, proper, last, floor)
        )
        return replace(mention, reading=readings[0], candidates=()) if len(readings) == 1 else mention

    def _wording(self, span: list[Term]) -> str:
        fragments = [self.fragments[index] for term in span for index in range(term.first, term.stop)]
        return "".join(one.piece.space + one.text for one in fragments).strip()

    def _read(self, wording: str) -> tuple[Reading, ...]:
        """The wording's one reading, its candidates, or nothing."""
        if wording not in self.readings:
            try:
                self.readings[wording] = (parse(wording, self.calendar),)
            except DateError as error:
                self.readings[wording] = error.candidates if len(error.candidates) > 1 else ()
        return self.readings[wording]


def _days(readings: tuple[Reading, ...]) -> list[tuple[int | None, int | None]]:
    return [(one.earliest, one.latest) for one in readings]


def _is_likely(reading: Reading, shown: Evidence) -> bool:
    return is_plausible(reading) if shown is Evidence.CONTEXT else _is_one_date(reading)


def _is_one_date(reading: Reading) -> bool:
    """Of two dates side by side: the second was taken as the first's equivalent, and agrees with it."""
    return reading.precision is not Precision.RANGE and not reading.has_conflict


def _is_cut_short(number: Term, terms: list[Term], last: int) -> bool:
    """A year in words that goes on in a word too misspelt to read would lose its hundreds or its thousand."""
    if number.kind is not Kind.NUMBER or number.figures or number.word.isascii():
        return False
    following = terms[last + 1 : last + 4]
    unread = term_at(following, 0)
    if unread.kind is Kind.AND:
        unread = term_at(following, 1)
    elif not unread.word.startswith("و") and number.is_year:
        return False
    goes_on = any(one.kind is Kind.NUMBER and not one.figures for one in following)
    return unread.kind in (None, Kind.BOUND) and (goes_on or unread.word.endswith(("مایه", "میه", "صد")))
