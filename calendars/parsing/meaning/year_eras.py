"""Indian eras that are converted only to the year, since their new year differs by region."""

from calendars.core.errors import refusal
from calendars.core.reading import Precision, Reading
from calendars.messages import conflict, remark
from calendars.parsing.grammar.clause import Clause
from calendars.parsing.meaning import plausibility, windows
from calendars.parsing.meaning.customs import YEAR_ERAS
from calendars.parsing.meaning.setting import Statement
from calendars.parsing.meaning.spans import bounded, with_doubts
from calendars.reckoning import periods
from calendars.systems.christian import CHRISTIAN


def era_of(statement: Statement) -> str | None:
    era = statement[-1].era
    return era.eras[0] if era and era.eras and era.eras[0] in YEAR_ERAS else None


def readings_of(statement: Statement) -> list[Reading]:
    """None, unless the statement is marked with one of these eras."""
    if (era := era_of(statement)) is None:
        return []
    options = [_clause_in(era, clause) for clause in statement]
    if len(statement) == 1:
        readings = [bounded(one, statement[0].bound, CHRISTIAN) for one in options[0]]
    elif any(clause.months or clause.bound not in (None, "from") for clause in statement):
        raise refusal("incomplete")
    else:
        readings = [periods.envelope([option[0] for option in options])]
    return with_doubts(statement, readings)


def _clause_in(era: str, clause: Clause) -> list[Reading]:
    if clause.year is None or clause.is_numeric or (clause.names_part_of_year and not clause.months):
        raise refusal("only-to-the-year")
    reach = YEAR_ERAS[era]
    first = CHRISTIAN.month_span(clause.year.low + reach.earliest[0], reach.earliest[1])[0]
    last = CHRISTIAN.month_span(clause.year.high + reach.latest[0], reach.latest[1])[1]
    notes = [remark("to-the-year")]
    if clause.year.high < reach.first_year or first > plausibility.today():
        notes.append(conflict("unusual-year", year=clause.year.low, calendar=era.title()))
    year = periods.of_days(CHRISTIAN, first, last, Precision.RANGE)
    readings = windows.within(clause._replace(era=None), year) if clause.months else [year]
    return [periods.noted(one, *notes) for one in readings]
