"""The shape of one language's names."""

from dataclasses import dataclass, field, replace
from functools import cache


@dataclass(frozen=True)
class Names:
    digits: str
    weekdays: tuple[str, ...]  # from Monday, as `jdn % 7` counts
    months: dict[str, dict[int, str]]  # by set of month names, then month number
    eras: dict[str, str]  # the mark that follows a year
    before_era: dict[str, str]  # the mark of a year counted backwards, where an era has its own
    before_any_era: str  # follows the ordinary mark of the other eras
    calendars: dict[str, str]  # by calendar id
    families: dict[str, str]
    regions: dict[str, str]
    cities: dict[str, str]
    variant: str  # joins a calendar's name and what sets a variant of it apart
    easter_sides: dict[str, str]
    semicolon: str  # parts the items of a list
    span: str
    not_before: str
    not_after: str
    roman: dict[str, str] = field(default_factory=dict)  # the three marks, and the ways of counting to them
    separators: tuple[str, str] | None = None  # of thousands and of decimals, if the digits have their own

    def completed_by(self, other: "Names") -> "Names":
        """With the other's names for whatever this lacks, so that a new era need be named only once."""
        tables = ("months", "eras", "calendars", "families", "regions", "cities")
        return replace(self, **{name: getattr(other, name) | getattr(self, name) for name in tables})

    def number(self, value: int | str) -> str:
        return str(value).translate(_digit_table(self.digits))


@cache
def _digit_table(digits: str) -> dict[int, int]:
    return str.maketrans("0123456789", digits)


def numbered(names: str) -> dict[int, str]:
    """Number a comma-separated list of names from 1."""
    return dict(enumerate((name.strip() for name in names.split(",")), start=1))
