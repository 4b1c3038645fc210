"""A limit on the processor time that a piece of work may take.

What a date costs cannot be told from its length: one short wording has a dozen readings, another needs
the Moon's position. So the costly steps call `check`, which does nothing unless a limit is set.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_deadline: ContextVar[float | None] = ContextVar("deadline", default=None)


class Exhausted(Exception):
    """No DateError, since code that passes over one bad date must not pass over this."""


@contextmanager
def at_most(seconds: float) -> Iterator[None]:
    """Counts only this thread's own time, so a busy server refuses nothing that an idle one answers."""
    token = _deadline.set(time.thread_time() + seconds)
    try:
        yield
    finally:
        _deadline.reset(token)


def check() -> None:
    deadline = _deadline.get()
    if deadline is not None and time.thread_time() > deadline:
        raise Exhausted
