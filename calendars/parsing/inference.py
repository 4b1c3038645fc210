"""Which calendars a statement can be in, from its era mark, its month names, the hint and its year."""

from functools import lru_cache
from typing import NamedTuple

from calendars import registry
from calendars.messages import Note, assumption, conflict, refusal
from calendars.parsing.clause import Clause
from calendars.parsing.tokens import Era, Month
from calendars.parsing.vocabulary.entries import CHRISTIAN, JALALI
from calendars.systems.base import Calendar
from calendars.systems.year_styles import STYLES


class Custom(NamedTuple):
    """How an era is used: the calendar it stands for, and the years likely to be met in it."""

    calendar: str
    years: range
    unmarked: tuple[str, ...] = ()  # the month names ("" for none) that suggest it without an era mark


CUSTOMS = {
    "hijri": Custom("hijri", range(1, 1501), ("hijri", "")),
    "solar-hijri": Custom("solar-hijri", range(1, 1501), ("iranian", "zodiac", "")),
    "christian": Custom("christian", range(-4712, 2201), ("western", "syriac", "")),
    "julian": Custom("julian", range(-4712, 2201)),
    "gregorian": Custom("gregorian", range(-4712, 2201)),
    "hebrew": Custom("hebrew", range(3400, 6001), ("hebrew", "")),
    "seleucid-hebrew": Custom("seleucid-hebrew", range(1, 2401), ("hebrew",)),
    "rumi": Custom("rumi", range(1256, 1342), ("syriac",)),
    "seleucid": Custom("seleucid", range(1, 2401), ("syriac", "seleucid")),
    "shahanshahi": Custom("shahanshahi", range(2480, 2601), ("iranian",)),
    "jalali-era": Custom("jalali-era", range(1, 1001)),
    "yazdegerdi": Custom("yazdegerdi", range(1, 1501)),
    "farsi": Custom("farsi", range(1, 1501)),
    "coptic": Custom("coptic", range(1, 1901), ("coptic",)),
    "ethiopic": Custom("ethiopic", range(1, 2201), ("ethiopic",)),
    "egyptian": Custom("egyptian", range(1, 3001), ("egyptian",)),
    **{style: Custom(f"christian-{style}", range(1, 2201)) for style in STYLES},
}
# Month names that a calendar accepts besides its own, and what to add to their numbers.
_BORROWED = {
    "western": {"syriac": 0},
    "hebrew": {"hebrew-leap": 0},
    "iranian": {"zodiac": 0},
    "zodiac": {"iranian": 0},
    "syriac": {"western": 0},
    "seleucid": {"syriac": 3, "western": 3},
    "coptic": {"egyptian": 0},
    "egyptian": {"coptic": 0},
}
_LAST_MALIKI_YEAR = 1000  # a larger "Jalali" year is Solar Hijri
_LAST_UNMARKED_SELEUCID_YEAR = 1799
_IMPERIAL_YEARS = range(2535, 2538)  # official in 1976-78, so catalogues have them among Solar Hijri years

Candidate = tuple[Calendar, tuple[Note, ...]]


@lru_cache(maxsize=4096)
def month_numbers(calendar: Calendar, months: tuple[Month, ...]) -> tuple[int, ...]:
    """What a month's name means in this calendar: nothing, one month, or two for a bare "Rabi"."""
    own = [month.number for month in months if month.names in (calendar.month_names, "")]
    shifts = _BORROWED.get(calendar.month_names, {})
    borrowed = [
        (month.number + shifts[month.names] - 1) % 12 + 1 if shifts[month.names] else month.number
        for month in months
        if month.names in shifts
    ]
    numbers = tuple(dict.fromkeys(own or borrowed))
    if (
        13 in numbers and 13 not in calendar.month_numbers and months[0].names
    ):  # Solar Hijri has no extra days
        return ()
    return numbers


def calendars_for(statement: list[Clause], hint: Calendar | None) -> list[Candidate]:
    """The calendars to try, each with a note of what was assumed in choosing it."""
    era = _era_of(statement)
    year = statement[-1].nominal_year
    if hint and hint.era == "solar-hijri" and era is None and year in _IMPERIAL_YEARS:
        imperial = registry.get("shahanshahi")
        if _fits(imperial, statement):
            return [(imperial, (assumption("calendar-assumed", calendar=imperial.label),))]
    if hint and _fits(hint, statement) and _hint_stands(hint, era, year):
        unusual = era is None and hint.era in CUSTOMS and year > CUSTOMS[hint.era].years[-1]
        return [(hint, (conflict("unusual-year", year=year, calendar=hint.label),) if unusual else ())]
    found = _by_era(statement, era, year) if era else _by_custom(statement, year)
    if hint and era is None:  # where the month's name does not settle it either, an editor should look
        return [
            (
                one,
                (
                    (conflict if doubts else assumption)(
                        "hint-overruled", hint=hint.label, calendar=one.label
                    ),
                ),
            )
            for one, doubts in found
        ]
    return found


def could_share_calendar(first: Clause, second: Clause) -> bool:
    return bool(_possible_eras(first) & _possible_eras(second))


def overruns(first: Clause, second: Clause, hint: Calendar | None) -> bool:
    """Whether a span's end is too late for the calendar of its start, as in "1013 AH - 1604"."""
    last_years = (CUSTOMS[era].years[-1] for era in _named_eras(first, hint) if era in CUSTOMS)
    return not second.era and any(second.nominal_year > year for year in last_years)


def _named_eras(clause: Clause, hint: Calendar | None) -> list[str]:
    """The eras that its mark or else the hint names, but for the Christian ones."""
    eras = clause.era.eras if clause.era else (hint.era,) if hint else ()
    return [era for era in eras if era not in CHRISTIAN.eras]


def mark_as_pair(first: Clause, second: Clause, hint: Calendar | None) -> bool:
    """Whether "1013/1604" or "11th/17th century" is one date in two calendars. If so, mark their eras."""
    a, b = first.nominal_year, second.nominal_year
    if abs(a - b) < 300 or (first.era and second.era):
        return False
    for own, western in ((first, second), (second, first)):
        if "christian" not in _possible_eras(western):
            continue
        stated = any(one.era or (one.months and not one.is_numeric) for one in (own, western))
        if hint and hint.family == "christian" and own is first and not stated:
            continue  # a span in EDTF
        tolerance = 120 if own.century else 30 if stated or (hint and hint.family != "christian") else 5
        misses = {
            era: miss
            for era in (*_named_eras(own, hint), "hijri", "solar-hijri")
            if era in _possible_eras(own) and (miss := _years_apart(era, own, western)) <= tolerance
        }
        if misses:
            era = next(iter(misses)) if hint or own.century else min(misses, key=misses.__getitem__)
            own.era, western.era = own.era or Era((era,)), western.era or CHRISTIAN
            return True
    return False


def _years_apart(era: str, own: Clause, western: Clause) -> float:
    calendar = registry.get(CUSTOMS[era].calendar)
    if not calendar.first_year <= own.nominal_year <= calendar.last_year:
        return float("inf")
    year = (calendar.year_span(own.nominal_year)[0] - 1721058) // 365.25
    return abs(year - western.nominal_year)


def _era_of(statement: list[Clause]) -> Era | None:
    marks = [clause.era for clause in statement if clause.era and clause.era.eras]
    if len(marks) < 2:
        return marks[0] if marks else None
    shared = tuple(era for era in marks[0].eras if all(era in mark.eras for mark in marks))
    return marks[0]._replace(eras=shared)


def _hint_stands(hint: Calendar, era: Era | None, year: int) -> bool:
    if era is None:
        return True
    if era.eras == JALALI.eras and hint.era == "solar-hijri":
        return year > _LAST_MALIKI_YEAR
    return hint.era in era.eras


def _names_of(clause: Clause) -> tuple[Month, ...]:
    return (Month(clause.feast.names, 1),) if clause.feast else clause.months


def _fits(calendar: Calendar, statement: list[Clause]) -> bool:
    for clause in statement:
        if any(names and not month_numbers(calendar, names) for names in (_names_of(clause), clause.months)):
            return False
        if (clause.hijra_month and not calendar.lunar) or (
            clause.roman_mark and calendar.family != "christian"
        ):
            return False
    return True


def _possible_eras(clause: Clause) -> set[str]:
    eras = clause.era.eras if clause.era and clause.era.eras else CUSTOMS
    return {era for era in eras if era in CUSTOMS and _fits(registry.get(CUSTOMS[era].calendar), [clause])}


def _by_era(statement: list[Clause], era: Era, year: int) -> list[Candidate]:
    known = (registry.get(CUSTOMS[name].calendar) for name in era.eras if name in CUSTOMS)
    fitting = [calendar for calendar in known if _fits(calendar, statement)]
    if not fitting:
        raise refusal("month-not-in-era")
    if era.eras == JALALI.eras:
        calendar = fitting[-1] if year > _LAST_MALIKI_YEAR else fitting[0]
        return [(calendar, (assumption("jalali", calendar=calendar.label),))]
    fitting = [calendar for calendar in fitting if _reaches(calendar, year)] or fitting
    if era.either:
        return [(calendar, ()) for calendar in fitting]
    # A bare "Hijri" is lunar by custom, but since the law of 1304 an Iranian may mean the solar year.
    open_question = fitting[0].lunar and len(fitting) > 1 and year >= 1304
    return [
        (fitting[0], (assumption("calendar-assumed", calendar=fitting[0].label),) if open_question else ())
    ]


def _reaches(calendar: Calendar, year: int) -> bool:
    return calendar.first_year <= year <= calendar.last_year or (calendar.era == "rumi" and year < 342)


def _by_custom(statement: list[Clause], year: int) -> list[Candidate]:
    named = [names for clause in statement if (names := _names_of(clause))]
    sets = {month.names.removesuffix("-leap") for names in named for month in names if month.usual} or {""}
    if len(sets) > 1:
        sets -= {""}
    suggested = [
        (custom, calendar)
        for custom in CUSTOMS.values()
        if sets.intersection(custom.unmarked) and _fits(calendar := registry.get(custom.calendar), statement)
    ]
    if not suggested:
        suggested = [(c, one) for c in CUSTOMS.values() if _fits(one := registry.get(c.calendar), statement)][
            :1
        ]
    if not suggested:
        raise refusal("month-not-in-era")
    likely = [
        calendar
        for custom, calendar in suggested
        if year in custom.years and not (calendar.era == "seleucid" and year > _LAST_UNMARKED_SELEUCID_YEAR)
    ]
    if not likely:
        return [(one, (conflict("unusual-year", year=year, calendar=one.label),)) for _, one in suggested]
    if sets <= {"hijri", "western"} or (sets <= {"iranian", "zodiac"} and 1200 < year < 1501):
        return [(calendar, ()) for calendar in likely]
    return [(calendar, (assumption("calendar-assumed", calendar=calendar.label),)) for calendar in likely]
