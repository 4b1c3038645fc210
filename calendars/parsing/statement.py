"""Split a wording into statements, one for each calendar in it, and let clauses share their parts."""

from dataclasses import replace
from itertools import pairwise

from calendars.messages import refusal
from calendars.parsing.clause import Clause, narrow, read_clause
from calendars.parsing.inference import could_share_calendar, mark_as_pair, overruns
from calendars.parsing.numeric import expand_year
from calendars.parsing.tokens import Era, Kind, Number, Token, at
from calendars.systems.base import Calendar

Statement = list[Clause]  # a date, a span or a set of alternatives, all in one calendar

_LINKS = (Kind.DASH, Kind.SLASH, Kind.TO, Kind.OR, Kind.AND, Kind.EQUALS)
_ADJACENT = Token(Kind.COMMA, text=",")
_ASIDE = Token(Kind.EQUALS, text="(")
MAX_CLAUSES = 24


def read_statements(tokens: list[Token], hint: Calendar | None) -> list[Statement]:
    """The original first, then whatever is given as its equivalent."""
    main, asides = _set_asides_apart(tokens)
    statements = _group(_clauses(main, None), hint)
    for aside in asides:
        statements += _group(_clauses(aside, _ASIDE), None)
    if sum(map(len, statements)) > MAX_CLAUSES:
        raise refusal("too-many-dates", limit=MAX_CLAUSES)
    for statement in statements:
        _share(statement)
    original = statements[0]
    for other in statements[1:]:  # "after 1200 AH (1785 CE)"
        if len(original) == 1 and original[0].bound in ("before", "after") and not other[0].bound:
            other[0].bound = "not after" if original[0].bound == "before" else "not before"
    return statements


def _set_asides_apart(tokens: list[Token]) -> tuple[list[Token], list[list[Token]]]:
    """Brackets hold an equivalent if both they and the text before them have a year; else they restore."""
    main: list[Token] = []
    asides: list[list[Token]] = []
    index = 0
    dated = False
    while index < len(tokens):
        token = tokens[index]
        index += 1
        if token.kind is Kind.OPEN and dated and main[-1].kind not in _LINKS:
            end = next((i for i in range(index, len(tokens)) if tokens[i].kind is Kind.CLOSE), len(tokens))
            inside = [t for t in tokens[index:end] if t.kind not in (Kind.OPEN, Kind.EQUALS)]
            if any(_dates_itself(t) for t in inside):
                asides.append(inside)
                index = end
        elif token.kind not in (Kind.OPEN, Kind.CLOSE):
            main.append(token)
            dated = dated or _dates_itself(token) or token.kind is Kind.ERA
    return main, asides


def _dates_itself(token: Token) -> bool:
    return token.is_year or token.value == "century"


def _clauses(tokens: list[Token], link: Token | None) -> list[Clause]:
    runs: list[tuple[Token | None, list[Token]]] = [(link, [])]
    dated = False
    years_left = sum(token.is_year for token in tokens)
    for index, token in enumerate(tokens):
        if token.kind in _LINKS:
            link = token
            if token.kind is Kind.AND and any(t.kind is Kind.BETWEEN for t in runs[-1][1]):
                link = Token(Kind.TO, text=token.text)
            runs.append((link, []))
            dated = False
            continue
        if dated and years_left and _starts_another_date(tokens, index, runs[-1][1]):
            runs.append((_ADJACENT, []))
            dated = False
        runs[-1][1].append(token)
        if token.is_year:
            dated, years_left = True, years_left - 1
    return _without_empty_runs(runs)


def _starts_another_date(tokens: list[Token], index: int, run: list[Token]) -> bool:
    """After a year, and with another to come before the next link: a masthead's dates in a row."""
    token = tokens[index]
    if token.kind in (Kind.DOUBT, Kind.DOT, Kind.ONWARDS):
        return False
    if token.kind is Kind.ERA and not (at(tokens, index + 1).is_year and run[0].kind is Kind.ERA):
        return False
    for later in tokens[index:]:
        if later.is_year or later.kind in _LINKS:
            return later.is_year
    return False


def _without_empty_runs(runs: list[tuple[Token | None, list[Token]]]) -> list[Clause]:
    """Nothing on one side of a dash or slash is an open end: "1985/..", "../1985", "1250-"."""
    filled = [i for i, (_, run) in enumerate(runs) if any(t.kind not in (Kind.DOT, Kind.COMMA) for t in run)]
    if not filled:
        raise refusal("empty")
    clauses = [read_clause(runs[i][1], runs[i][0]) for i in filled]
    opening = [link for link, _ in runs[1 : filled[0] + 1] if link]
    closing = [link for link, _ in runs[filled[-1] + 1 :] if link]
    for links, clause, bound in ((opening, clauses[0], "not after"), (closing, clauses[-1], "not before")):
        for link in links:
            if link.kind not in (Kind.DASH, Kind.SLASH, Kind.TO) or len(clauses) > 1 or (opening and closing):
                raise refusal("unexpected", word=link.text)
        if links:
            clause.bound = clause.bound if clause.bound not in (None, "from") else bound
    clauses[0].link = runs[0][0]
    return clauses


def _group(clauses: list[Clause], hint: Calendar | None) -> list[Statement]:
    if len(clauses) == 1:
        return [clauses]
    _explain_bare_numbers(clauses)
    statements: list[Statement] = []
    waiting: list[Clause] = []  # clauses whose year is still to come
    current: Statement = []
    for clause in clauses:
        waiting.append(clause)
        if clause.has_year:
            current = _statement_for(waiting, current, statements, hint)
            current += waiting
            waiting = []
    current += waiting
    return statements or [current]


def _explain_bare_numbers(clauses: list[Clause]) -> None:
    """A day in "5-10 Adar", a century in "11th-12th century", a year in "1264-68"."""
    for clause, following in reversed(list(pairwise(clauses))):
        if following.century and (number := clause.bare or _small_year(clause)):
            clause.century, clause.bare, clause.year = number.low, None, None
        elif clause.bare and following.day:
            clause.day, clause.bare = clause.bare, None
    for before, clause in pairwise(clauses):
        if before.century and (number := clause.bare or _small_year(clause)):
            clause.century, clause.bare, clause.year = number.low, None, None
        elif clause.bare and before.ends_with_day:
            clause.day, clause.bare = clause.bare, None
        elif clause.bare and before.year:
            clause.year, clause.bare = clause.bare, None
        if before.year and clause.year and _is_abbreviated(clause, before):
            clause.year = expand_year(clause.year, before.year)
            _borrow_within_year(clause, before)
    for clause, following in pairwise(clauses):
        if clause.bare and following.year:
            clause.year, clause.bare = clause.bare, None


def _small_year(clause: Clause) -> Number | None:
    """A number that was taken for a year only because an era mark stands by it."""
    plain = clause.year and not (clause.year.is_year or clause.months or clause.year_is_marked)
    return clause.year if plain else None


def _is_abbreviated(clause: Clause, before: Clause) -> bool:
    assert clause.year
    assert before.year
    if not 0 < clause.year.digits < before.year.digits or (
        clause.era and (before.era or clause.era.backwards)
    ):
        return False
    if clause.link and clause.link.kind in (Kind.EQUALS, Kind.COMMA):
        return False
    return clause.year.digits < 3 or 0 < expand_year(clause.year, before.year).low - before.year.low < 100


def _borrow_within_year(clause: Clause, before: Clause) -> None:
    """The wording "20 Iyar 4758 or 4768": the second year takes the first one's day and month."""
    if not clause.names_part_of_year:
        clause.months, clause.day, clause.part = before.months, before.day, before.part
        clause.feast, clause.season, clause.last_day = before.feast, before.season, before.last_day
        clause.remaining, clause.weekday = before.remaining, before.weekday
        clause.roman_mark, clause.roman_count = before.roman_mark, before.roman_count


def _statement_for(
    run: list[Clause], current: Statement, statements: list[Statement], hint: Calendar | None
) -> Statement:
    """The statement that these clauses continue, or a new one if they are in another calendar."""
    link, clause = run[0].link, run[-1]
    if (
        current
        and link
        and link.kind is not Kind.EQUALS
        and (link.kind is not Kind.COMMA or _lists(current, run))
    ):
        fitting = [known for known in statements if could_share_calendar(known[-1], clause)]
        if fitting:
            nearest = min(fitting, key=lambda known: abs(known[-1].nominal_year - clause.nominal_year))
            ends = (nearest[-1], nearest[0])  # in "996-1038/1588-1629" the two starts are the pair
            pairs = link.kind is Kind.SLASH or (link.kind is Kind.DASH and overruns(ends[0], clause, hint))
            if not (pairs and any(mark_as_pair(end, clause, hint) for end in ends)):
                return nearest
    statements.append([])
    return statements[-1]


def _lists(current: Statement, run: list[Clause]) -> bool:
    """Dates side by side are one date in several calendars, unless they are near each other in one."""
    return bool(run[-1].bound) or abs(current[-1].nominal_year - run[-1].nominal_year) < 100


def _share(statement: Statement) -> None:
    """Fill each clause's gaps from its neighbours, and check that a whole date results."""
    if len(statement) > 1:
        if not all(clause.has_year or clause.bare or clause.names_part_of_year for clause in statement):
            raise refusal("incomplete")
        _merge_month_and_year(statement)
        _share_forwards(statement)
        _share_backwards(statement)
        _merge_dual_year(statement)
    for clause in statement:
        if clause.bare and len(statement) == 1 and not clause.weekday:
            clause.year, clause.bare = clause.bare, None
        if not clause.has_year or (clause.year and clause.year.low == 0 and clause.year.high >= 99):
            raise refusal("no-year")
        if clause.bare:
            raise refusal("incomplete")


def _share_backwards(statement: Statement) -> None:
    for clause, following in reversed(list(pairwise(statement))):
        if clause.era is None:
            clause.era = following.era
        if not clause.has_year:
            if not (clause.months or clause.feast) and (clause.day or clause.part or clause.last_day):
                clause.months = following.months
            if clause.months or clause.feast or clause.part or clause.season is not None:
                clause.year, clause.century, clause.borrowed_year = following.year, following.century, True
                clause.year_is_marked = following.year_is_marked
    for before, clause in pairwise(statement):
        if clause.era is None:
            clause.era = before.era
        if not clause.has_year:
            clause.year, clause.century = before.year, before.century
    eras = [Era(clause.era.eras, either=clause.era.either) for clause in statement if clause.era]
    for first, second in pairwise(eras):
        narrow(first, second)


def _share_forwards(statement: Statement) -> None:
    for before, clause in pairwise(statement):
        if clause.day and not clause.months:
            clause.months = before.months
        alternative = (
            clause.link and clause.link.kind in (Kind.OR, Kind.SLASH) and clause.year and before.year
        )
        if alternative and not before.is_numeric:  # EDTF's "2004-02-01/2005" is a span
            _borrow_within_year(clause, before)


def _merge_month_and_year(statement: Statement) -> None:
    """In "9 Rajab - 1200" the dash only parts the month from its year."""
    first, second = statement[0], statement[-1]
    parted = second.link and second.link.kind in (Kind.DASH, Kind.SLASH) and not second.names_part_of_year
    if len(statement) == 2 and parted and first.months and not first.has_year and second.year:
        doubts = {
            name: getattr(first, name) or getattr(second, name) for name in ("approximate", "uncertain")
        }
        statement[:] = [replace(first, year=second.year, era=second.era or first.era, **doubts)]


def _merge_dual_year(statement: Statement) -> None:
    """The wording "11 February 1731/2" is one day, and "winter 1920/21" one winter."""
    first, second = statement[0], statement[-1]
    if len(statement) != 2 or not (first.year and second.year and second.link):
        return
    same_but_year = (first.months, first.day, first.season) == (second.months, second.day, second.season)
    if not same_but_year or second.year.low != first.year.low + 1 or second.link.kind in (Kind.OR, Kind.TO):
        return
    month = next((month.number for month in first.months if month.names == "western"), 12)
    before_lady_day = month < 3 or (month == 3 and (first.day or Number(1, 1)).high < 25)
    if first.season == 3:
        statement[:] = [replace(first, dual_year=True)]
    elif before_lady_day and first.year.low < 1752 and second.link.kind is Kind.SLASH:
        statement[:] = [replace(first, year=second.year, dual_year=True)]
