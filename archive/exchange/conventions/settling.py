"""Settle a catalogue's conventions from a sample of its dates."""

import datetime
import difflib
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

import calendars
from archive.dates.evidence import read_conversion
from archive.exchange.base import column_key
from archive.exchange.conventions.applying import CONVERSIONS, Conventions, own_calendar_of_bounds
from archive.exchange.conventions.twins import paired, reading_of
from archive.exchange.entry import Stated
from calendars import DateError, Precision, Reading

SELEUCID = ("seleucid", "seleucid-hebrew")
_SAMPLE = 400  # dates of evidence for each label
_MAX_LABELS = 200
_CLEAR_MAJORITY = 3  # times the votes against
_OFTEN_MISSPELT = ("hijri", "gregorian", "christian")
_ONE_LETTER_OFF = 0.87
_REFORM = 2299161  # 15 October 1582
_NO_ERA = r"(?:[\W\d_]|circa|ca|c|between|and|or|to|before|after|approximately|probably|s)"
_BARE_YEAR = re.compile(rf"{_NO_ERA}*?(?<!\d)(\d{{4}}|\d{{3}}(?![\d-]))(?!\d){_NO_ERA}*+", re.IGNORECASE)
_LONGEST_BARE_DATE = 60
_LAST_HIJRI_YEAR = 1500  # the parser takes no later year for one
_MOST_YEARS_APART = 150  # a wider gap below the surely Christian years suggests another era's


@dataclass
class Sample:
    """Dates by the catalogue's name for their calendar, each with its twins."""

    dates: dict[str, list[Stated]] = field(default_factory=dict)

    bare_years: Counter[int] = field(default_factory=Counter)  # of all dates, as a file may change its ways

    def count_year(self, text: str) -> None:
        if len(text) <= _LONGEST_BARE_DATE and (bare := _BARE_YEAR.fullmatch(text)):
            self.bare_years[int(bare[1])] += 1

    def wants(self, label: str) -> bool:
        if label not in self.dates:
            return len(self.dates) < _MAX_LABELS
        return len(self.dates[label]) < _SAMPLE

    def add(self, dates: list[Stated]) -> None:
        for date in dates:
            if not (date.label or date.twins):
                self.count_year(date.text)
        if any(self.wants(date.label) for date in dates):
            for date in paired(dates, Conventions().calendar_of):
                for one in [date, *date.twins]:
                    if self.wants(one.label):
                        self.dates.setdefault(one.label, []).append(one)

    def __iter__(self) -> Iterator[Stated]:
        return (date for dates in self.dates.values() for date in dates)


def settle(sample: Sample, told: Conventions, standard: str, remarks: list[str]) -> tuple[Conventions, bool]:
    """`standard` is what the files' format says of conversions. Also says if they are early and unsettled."""
    settled = Conventions(told.calendar, {}, told.conversions)
    told_names = {column_key(name): id for name, id in told.labels.items()}
    for label in filter(None, sample.dates):
        settled.labels[label] = told_names.get(column_key(label)) or _meaning(label, sample, remarks)
    settled.labels |= {
        name: id for name, id in told.labels.items() if column_key(name) not in map(column_key, sample.dates)
    }
    of_bounds, of_twins = (_winner(_styles(sample, settled, twins)) for twins in (False, True))
    if shown := "" if told.conversions else of_bounds or of_twins:
        remarks.append(
            _("The conversions are Julian before 1582, as the dates themselves show.")
            if shown == "julian"
            else _("The conversions are Gregorian throughout, as the dates themselves show.")
        )
    settled.conversions = told.conversions or shown or standard
    if "julian" in (of_twins, standard and (told.conversions or shown)) and of_twins != "proleptic":
        _read_gregorian_as_christian(settled, told_names, remarks)
    _count_bounds(sample, settled, remarks)
    if not settled.calendar and _is_plainly_christian(sample.bare_years):
        settled.bare_years = "christian"
        if min(sample.bare_years) <= _LAST_HIJRI_YEAR:
            remarks.append(_("Years that name no era are read as CE, as the others among them plainly are."))
    return settled, not settled.conversions and any(map(_has_early_day, sample))


def _meaning(label: str, sample: Sample, remarks: list[str]) -> str:
    """What a catalogue's name for a calendar stands for. An unknown one is kept, and its dates flagged."""
    try:
        id = calendars.registry.as_hint(label)
    except DateError:
        near = difflib.get_close_matches(label.lower(), _OFTEN_MISSPELT, n=1, cutoff=_ONE_LETTER_OFF)
        remarks += [
            _("“%(label)s” is read as a slip for %(id)s.") % {"label": label, "id": id} for id in near
        ]
        return near[0] if near else label
    if id != "seleucid" or column_key(label) not in ("seleucid", column_key("سلوکی")):
        return id
    syriac, hebrew = (_support(sample.dates[label], one) for one in SELEUCID)
    id = SELEUCID[hebrew > syriac]
    message = (
        _("“%(label)s” is read as %(id)s, which fits the file's dates better.")
        if hebrew != syriac
        else _("“%(label)s” is assumed to be %(id)s. The Hebrew era is seleucid-hebrew (--calendar-name).")
    )
    remarks.append(message % {"label": label, "id": id})
    return id


def _support(dates: list[Stated], calendar: str) -> int:
    """How well a calendar explains these dates, by their months and conversions."""
    score = 0
    for date in dates:
        with suppress(DateError):
            reading = calendars.parse(date.text, calendar)
            score += reading.calendar == calendar
            for style in CONVERSIONS.values() if date.bounds else ():
                theirs = read_conversion(date.bounds, style)
                score += 2 * ((reading.earliest, reading.latest) == (theirs.earliest, theirs.latest))
    return score


def _styles(sample: Sample, conventions: Conventions, of_twins: bool) -> Iterator[str]:
    """For each bound or twin that meets its wording to the day in only one style, that style."""
    for date in sample:
        others = [twin.text for twin in date.twins] if of_twins else [date.bounds]
        ours = reading_of(date.text, conventions.calendar_of(date)) if any(others) else None
        if ours is None or ours.calendar in CONVERSIONS.values():
            continue  # a date that is itself called Gregorian cannot say what that means
        for other in others:
            with suppress(DateError):
                fitting = [
                    style for style, id in CONVERSIONS.items() if _coincide(ours, read_conversion(other, id))
                ]
                yield from fitting if len(fitting) == 1 else ()


def _coincide(ours: Reading, theirs: Reading) -> bool:
    if theirs.precision in (Precision.YEAR, Precision.MONTH):
        return False
    ends = ((ours.earliest, theirs.earliest), (ours.latest, theirs.latest))
    return all(a is not None and b is not None and abs(a - b) <= ours.margin for a, b in ends)


def _winner(votes: Iterable[str]) -> str:
    (best, most), *others = Counter(votes).most_common() or [("", 0)]
    return best if most > _CLEAR_MAJORITY * sum(count for _choice, count in others) else ""


def _read_gregorian_as_christian(settled: Conventions, told: dict[str, str], remarks: list[str]) -> None:
    for label, id in settled.labels.items():
        if id == "gregorian" and column_key(label) not in told:
            settled.labels[label] = "christian"
            remarks.append(_("Days called “%s” are read as Julian before 1582, as the dates show.") % label)


def _count_bounds(sample: Sample, settled: Conventions, remarks: list[str]) -> None:
    """Whether the bounds of dates in other calendars are converted, as they should be, or only repeated."""
    votes: Counter[str] = Counter()
    for date in sample:
        calendar = settled.calendar_of(date)
        reading = reading_of(date.text, calendar) if date.bounds and not date.bounds_label else None
        if reading and calendars.get(reading.calendar).family != "christian":
            votes["own" if own_calendar_of_bounds(date, calendar, True) else "christian"] += 1
    settled.bounds = _winner(votes.elements()) or ("mixed" if votes else "")
    settled.has_own_bounds = votes["own"] > 0
    if votes["own"]:
        message = _(
            "In %(own)d of %(all)d dates sampled, the bounds are in the date's own calendar and not CE."
        )
        remarks.append(message % {"own": votes["own"], "all": votes.total()})


def _is_plainly_christian(years: Counter[int]) -> bool:
    """Most bare years can be of no other era, and the earlier ones follow on from them."""
    doubtful = [year for year in years if year <= _LAST_HIJRI_YEAR]
    sure = [year for year in years if _LAST_HIJRI_YEAR < year <= datetime.date.today().year]
    if sum(map(years.__getitem__, sure)) <= _CLEAR_MAJORITY * sum(map(years.__getitem__, doubtful)):
        return False
    return not doubtful or min(sure) - max(doubtful) <= _MOST_YEARS_APART


def _has_early_day(date: Stated) -> bool:
    """To a conversion in whole years, Julian or Gregorian makes no difference worth a question."""
    with suppress(DateError):
        reading = read_conversion(date.bounds)
        is_years = re.fullmatch(r"[\dX]{1,4}(/[\dX]{1,4})?", date.bounds) or "BC" in date.bounds
        return not is_years and (reading.earliest or reading.latest or 0) < _REFORM
    return False
