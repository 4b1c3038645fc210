"""Costly work takes turns, so that images cannot take all of a process's memory and threads."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from archive.images.errors import BusyError

WAIT_SECONDS = 20


class Turns:
    def __init__(self, at_once: int, waiting: int) -> None:
        self._working = threading.BoundedSemaphore(at_once)
        self._admitted = threading.BoundedSemaphore(at_once + waiting)

    @contextmanager
    def take(self) -> Iterator[None]:
        with _holding(self._admitted, 0), _holding(self._working, WAIT_SECONDS):
            yield


@contextmanager
def _holding(semaphore: threading.BoundedSemaphore, seconds: float) -> Iterator[None]:
    if not semaphore.acquire(timeout=seconds):
        raise BusyError
    try:
        yield
    finally:
        semaphore.release()
