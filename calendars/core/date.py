"""A day as one calendar counts it."""

from typing import NamedTuple


class Date(NamedTuple):
    """Years are astronomical: 0 is 1 BC."""

    year: int
    month: int
    day: int
