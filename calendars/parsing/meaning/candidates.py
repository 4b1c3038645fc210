"""A statement's readings in each calendar that it may be in, the implausible giving way to the likelier."""

from contextlib import suppress

from calendars import registry
from calendars.core.errors import DateError
from calendars.core.reading import Reading
from calendars.formatting import reading_label
from calendars.messages import assumption, conflict, remark
from calendars.parsing.grammar.clause import Clause
from calendars.parsing.meaning import plausibility, regnal, shortened, signs, year_eras
from calendars.parsing.meaning.customs import CUSTOMS
from calendars.parsing.meaning.inference import calendars_for
from calendars.parsing.meaning.setting import Setting, Statement
from calendars.parsing.meaning.spans import read_span
from calendars.parsing.meaning.variants import variant_for
from calendars.parsing.vocabulary.entries import TURKISH_NAME
from calendars.reckoning.periods import noted
from calendars.systems.base import Calendar

_FIRST_ANIMAL_YEAR = 600  # AH: the twelve-year cycle came with the Mongols
_THREE_DIGITS = range(100, 1000)
# The three-digit years that no source has in full. Solar Hijri clerks shortened only those from 1290 on.
_HABITUALLY_SHORTENED = {"solar-hijri": range(290, 1000), "hebrew": _THREE_DIGITS}
_OTTOMAN_SHORTENED = range(200, 343)  # of the Hijri 1200 to 1342; also real years of the Abbasid age


def readings_of(statement: Statement, setting: Setting) -> list[Reading]:
    if not all(clause.has_year for clause in statement):
        return regnal.readings_of(statement)
    if readings := year_eras.readings_of(statement):
        return readings
    in_lunar_year = signs.in_lunar_year(statement, setting)
    if in_lunar_year and statement[0].era and statement[0].era.eras == ("hijri",):
        return in_lunar_year
    literal = [*in_lunar_year, *_as_written(statement, setting, may_fail=bool(in_lunar_year))]
    plausible = list(filter(plausibility.is_plausible, literal))
    return plausible or _likelier(statement, setting, literal)


def rivals_of(statement: Statement, readings: list[Reading], setting: Setting) -> list[Reading]:
    """Readings that the wording does not ask for, and that only an equivalent can bring in."""
    rivals = []
    for calendar in dict.fromkeys(registry.get(reading.calendar) for reading in readings):
        for full in shortened.in_full(statement, calendar):
            note = assumption("thousand-added", year=full[-1].nominal_year)
            rivals += [noted(one, note) for one in _if_plausible(full, calendar, setting)]
        if calendar.id == "christian" and statement[0].day:
            julian = _if_plausible(statement, registry.get("julian"), setting)
            rivals += [noted(one, assumption("both-styles")) for one in julian]
    return rivals


def _as_written(statement: Statement, setting: Setting, may_fail: bool) -> list[Reading]:
    readings: list[Reading] = []
    errors: list[DateError] = []
    for calendar, assumed in calendars_for(statement, setting.hint):
        try:
            found = [noted(one, *assumed) for one in _in_calendar(statement, calendar, setting)]
        except DateError as error:
            if error.code == "short-year":  # doubt about the year rules no calendar out
                raise
            errors.append(error)
            # A leap day, or a year beyond the calendar, may be missing only from the year as written.
            found = (
                [] if _is_on_purpose(statement, setting) else _with_thousands(statement, calendar, setting)
            )
            found = found or _as_christian(statement, calendar, setting, None)
        readings += found
    if not readings and not may_fail:
        raise errors[0]
    return readings


def _in_calendar(statement: Statement, calendar: Calendar, setting: Setting) -> list[Reading]:
    full, completed = shortened.by_convention(statement, calendar)
    variant, remarks = variant_for(calendar, full, setting)
    readings = []
    for reading in read_span(full, variant):
        doubt = plausibility.doubt_about(full, variant, reading)
        if variant.lunar and _is_too_early_for_its_style(full[-1], setting):
            doubt = conflict("unusual-year", year=full[-1].nominal_year, calendar=variant.label)
        readings.append(noted(reading, *completed, *remarks, *([doubt] if doubt else [])))
    return readings


def _is_too_early_for_its_style(clause: Clause, setting: Setting) -> bool:
    """A Hijri year from before the animal cycle or the Ottoman spellings came into use."""
    is_turkish = any(month.names == TURKISH_NAME for month in clause.months)
    if is_turkish and clause.era is None and clause.nominal_year in _OTTOMAN_SHORTENED:
        return True
    return setting.names_animal and clause.nominal_year < _FIRST_ANIMAL_YEAR


def _if_plausible(statement: Statement, calendar: Calendar, setting: Setting) -> list[Reading]:
    with suppress(DateError):
        return list(filter(plausibility.is_plausible, _in_calendar(statement, calendar, setting)))
    return []


def _likelier(statement: Statement, setting: Setting, literal: list[Reading]) -> list[Reading]:
    """Take the likelier reading where the year as written is out of the question, or else offer it."""
    if any(note.code in ("thousand-dropped", "label-overruled") for note in literal[0].notes):
        return literal
    calendars = list(dict.fromkeys(registry.get(reading.calendar) for reading in literal))
    if not _is_on_purpose(statement, setting):
        taken = [one for calendar in calendars for one in _with_thousands(statement, calendar, setting)]
        if taken := taken or _as_christian(statement, calendars[0], setting, literal[0]):
            return taken
    offer = _offer(statement, calendars[0], setting)
    return (
        [noted(one, remark("likelier", other=reading_label(offer))) for one in literal] if offer else literal
    )


def _is_on_purpose(statement: Statement, setting: Setting) -> bool:
    """The mark and the hint both name the calendar, as when Tarikh reads back what it wrote."""
    era = statement[-1].era
    return bool(era and setting.hint and setting.hint.era in era.eras)


def _with_thousands(statement: Statement, calendar: Calendar, setting: Setting) -> list[Reading]:
    year = statement[-1].nominal_year
    is_shortened = year in _HABITUALLY_SHORTENED.get(calendar.era, ()) or (
        calendar.lunar and setting.names_animal
    )
    is_overruled = setting.hint is not None and setting.hint.family != calendar.family
    if not is_shortened or is_overruled or year not in _THREE_DIGITS:
        return []
    for full in shortened.in_full(statement, calendar)[:1]:
        note = conflict("thousand-dropped", written=year, year=full[-1].nominal_year)
        return [noted(one, note) for one in _if_plausible(full, calendar, setting)]
    return []


def _as_christian(
    statement: Statement, calendar: Calendar, setting: Setting, literal: Reading | None
) -> list[Reading]:
    """A catalogue labels a whole column with one calendar, and puts Christian years in it too."""
    is_only_labelled = calendar is setting.hint and not any(clause.era for clause in statement)
    is_labelled_hijri = calendar.family in ("hijri", "solar-hijri") and calendar.era != "shahanshahi"
    if not (is_only_labelled and is_labelled_hijri) or any(
        one.feast or (one.months and not one.is_numeric) for one in statement
    ):
        return []
    years = [clause.nominal_year for clause in statement]
    if min(years) < plausibility.years_in_use(calendar).stop or max(years) < CUSTOMS[calendar.era].years.stop:
        return []  # a few years ahead may be meant
    note = (
        conflict("label-overruled", other=reading_label(literal))
        if literal
        else conflict("hint-overruled", hint=calendar.label, calendar=registry.get("christian").label)
    )
    return [noted(one, note) for one in _if_plausible(statement, registry.get("christian"), setting)]


def _offer(statement: Statement, calendar: Calendar, setting: Setting) -> Reading | None:
    unmarked = [clause._replace(era=None) for clause in statement]
    if calendar.lunar and statement[-1].nominal_year < _THREE_DIGITS.start:
        return None  # it could be any ruler's year
    options = [(full, calendar) for full in shortened.in_full(unmarked, calendar)]
    for id in ("christian", "hebrew", "hijri", "byzantine", "jalali-era"):
        other = registry.get(id)
        with suppress(DateError):
            if other.era != calendar.era and calendars_for(unmarked, other)[0][0] is other:
                options.append((unmarked, other))
    return next((one for option in options for one in _if_plausible(*option, setting)), None)
