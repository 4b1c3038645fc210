"""What a hand method gives."""

from dataclasses import dataclass

from calendars.messages import Note, remark
from calendars.names import Label, weekday_label


@dataclass(frozen=True)
class Step:
    what: Note
    arithmetic: str  # a sum in figures, to be set left to right


@dataclass(frozen=True)
class Working:
    id: str
    question: Label  # the date that it works on
    steps: tuple[Step, ...]
    answer: int  # a weekday from Monday, a day number or a year, as `exact` is
    exact: int
    answer_text: Label
    exact_text: Label
    approximate: bool = False

    @property
    def name(self) -> Note:
        return remark(f"method-{self.id}")


def step(code: str, arithmetic: object, **values: object) -> Step:
    return Step(remark(f"step-{code}", **values), str(arithmetic))


def weekday_working(
    id: str, question: Label, steps: list[Step], total: int, jdn: int, approximate: bool = False
) -> Working:
    """Ends a method by casting out sevens."""
    weekday = (total + 5) % 7
    last = step("sevens", f"{total} mod 7 = {total % 7}")
    return Working(
        id,
        question,
        (*steps, last),
        weekday,
        jdn % 7,
        weekday_label(weekday),
        weekday_label(jdn % 7),
        approximate,
    )
