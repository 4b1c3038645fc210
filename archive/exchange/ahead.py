"""Read the files and their dates on a second core, while the first stores what has been read."""

import multiprocessing
import os
import signal
import sys
import traceback
from collections.abc import Generator, Iterator
from multiprocessing.connection import Connection
from typing import Any

from django.db import connection
from django.utils.translation import gettext as _

from archive.exchange.entry import Entry
from archive.exchange.limits import BadFile
from archive.exchange.plan import Item, Plan
from archive.exchange.storing.readings import foresee
from archive.records.readings import Known, Readings
from calendars.models import AttestedMonthStart
from calendars.models.stored_tables import STORED
from calendars.systems import attested

_LOT_ITEMS, _LOT_CHARACTERS = 500, 2_000_000
_Tables = dict[str, dict[tuple[int, int], int]]


def is_possible() -> bool:
    """The reader is forked, which only Linux does safely."""
    return sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1


def items(plan: Plan, readings: Readings) -> Generator[Item, None, None]:
    """As `plan.items()`. The readings of their dates are learnt as they come. Close it when done."""
    processes = multiprocessing.get_context("fork")
    ours, theirs = processes.Pipe(duplex=False)
    reader = processes.Process(target=_read, args=(plan, _attested_tables(), theirs, ours), daemon=True)
    reader.start()
    theirs.close()
    try:
        while (message := ours.recv()) is not None:
            if isinstance(message, Exception):
                raise message
            lot, known = message
            readings.learn(known)
            yield from lot
    except (EOFError, OSError) as error:
        raise BadFile(_("The process that read the file was stopped, perhaps for lack of memory.")) from error
    finally:
        reader.kill()
        reader.join()
        ours.close()


def _attested_tables() -> _Tables:
    tables: _Tables = {}
    for table, year, month, jdn in AttestedMonthStart.objects.values_list(
        "table", "year", "month", "first_day"
    ):
        tables.setdefault(table, {})[year, month] = jdn
    return tables


def _read(plan: Plan, tables: _Tables, pipe: Connection, other_end: Connection) -> None:
    """In the second process. It sends lots and then None, or else what went wrong."""
    other_end.close()  # or it would wait for ever on a storer that has been killed
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the storer answers that
    _leave_the_database(tables)
    try:
        for lot in _lots(plan):
            pipe.send(lot)
        pipe.send(None)
    except BrokenPipeError:
        return
    except BadFile as error:
        pipe.send(error)
    except Exception:
        pipe.send(RuntimeError(traceback.format_exc()))


def _leave_the_database(tables: _Tables) -> None:
    """Its connection, and the transaction in it, are the storer's."""

    def refuse(*query: Any) -> None:
        raise RuntimeError("Reading a file must not need the database.")

    connection.execute_wrappers.append(refuse)
    attested.sources.remove(STORED)
    for name, starts in tables.items():
        attested.register(name, starts)


def _lots(plan: Plan) -> Iterator[tuple[list[Item], list[Known]]]:
    readings, size = Readings(), 0
    lot: list[Item] = []
    known: list[Known] = []
    for item in plan.items():
        lot.append(item)
        for entry in item.with_parts() if isinstance(item, Entry) else ():
            known += foresee(readings, entry)
            entry.dates = None  # they have become its datings, and need not be sent
            size += len(entry.source_text)
        if len(lot) == _LOT_ITEMS or size > _LOT_CHARACTERS:
            yield lot, known
            lot, known, size = [], [], 0
    yield lot, known
