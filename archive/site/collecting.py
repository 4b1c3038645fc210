"""Collect garbage in a thread that holds no database lock.

Python collects in whichever thread is running. To free another thread's SQLite cursor, it must wait until
that thread's statement ends. If that statement is waiting for the write lock, and the collector has the lock,
both stand still for a minute and every other writer with them.
"""

import gc
import itertools
import threading
import time

_PAUSE_SECONDS = 0.25
_PAUSES_BETWEEN_FULL = 40
_YOUNG, _ALL = 1, 2


def in_own_thread() -> None:
    gc.disable()
    threading.Thread(target=_collect, name="garbage", daemon=True).start()


def _collect() -> None:
    for round in itertools.count(1):
        time.sleep(_PAUSE_SECONDS)
        gc.collect(_YOUNG if round % _PAUSES_BETWEEN_FULL else _ALL)
