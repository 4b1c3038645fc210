"""The Turkic twelve-year cycle, which Persian documents name beside the year: "قوی‌ئیل ۱۳۲۵"."""

from calendars.core.errors import refusal
from calendars.core.reading import Reading
from calendars.messages import conflict
from calendars.parsing.grammar import Wording
from calendars.parsing.grammar.clause import Clause
from calendars.reckoning.periods import noted
from calendars.systems.western import GREGORIAN

_A_RAT_YEAR = 1924
# The animal changes at Nowruz in Iran, and at the Chinese new year under the Mongols and Timurids.
_SOONEST_CHANGE, _LATEST_CHANGE = (1, 20), (3, 22)


def without_animals(wording: Wording) -> tuple[Wording, list[int]]:
    """The animals named, and the wording without the clauses that say nothing else."""
    clauses = [*wording.main, *(clause for aside in wording.asides for clause in aside)]
    animals = [clause.animal for clause in clauses if clause.animal is not None]
    if not animals:
        return wording, []
    main = [clause for clause in wording.main if clause != Clause(clause.link, animal=clause.animal)]
    if not main:
        raise refusal("no-year")
    return wording._replace(main=[main[0]._replace(link=None), *main[1:]]), animals


def meet_animals(readings: list[Reading], animals: list[int]) -> list[Reading]:
    """The readings that fall in such years, or else all of them, each with a conflict."""
    fitting = [one for one in readings if all(_touches(one, animal) for animal in animals)]
    return fitting or [noted(one, conflict("animal-disagrees")) for one in readings]


def _touches(reading: Reading, animal: int) -> bool:
    if reading.earliest is None or reading.latest is None:
        return True
    ends = (reading.earliest - reading.margin, reading.latest + reading.margin)
    first, last = (GREGORIAN.from_jdn(min(max(jdn, GREGORIAN.first_jdn), GREGORIAN.last_jdn)) for jdn in ends)
    start = first.year - (first[1:] < _LATEST_CHANGE)
    end = last.year - (last[1:] < _SOONEST_CHANGE)
    return start + (animal + _A_RAT_YEAR - start) % 12 <= end
