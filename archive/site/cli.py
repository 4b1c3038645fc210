"""The `tarikh` command."""

import gc
import io
import os
import signal
import sqlite3
import sys
from importlib import import_module

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line
from django.db import DatabaseError, NotSupportedError, OperationalError

from archive import __version__
from archive.guards import disk, scratch
from archive.site import home, overview

_OBJECTS_BETWEEN_COLLECTIONS = 20_000  # at the usual 700, collecting slows every start and every import
_ASKING_FOR_HELP = ("", "--help", "-h", "help")
# Exactly these: the other kinds of DatabaseError are faults of ours, and deserve their traceback.
_UNUSABLE = (OperationalError, NotSupportedError, DatabaseError, sqlite3.OperationalError)


def main() -> None:
    if sys.argv[1:] in (["--version"], ["version"]):
        print(__version__)
        return
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Persian must survive a pipe in any locale
            stream.reconfigure(encoding="utf-8", errors="replace")
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    _tidy_up_when_stopped()
    try:
        import_module(home.choose_settings())
        if " ".join(sys.argv[1:]) in _ASKING_FOR_HELP:
            print(overview.of_commands())
        else:
            scratch.begin()
            execute_from_command_line()
        sys.stdout.flush()
    except BrokenPipeError:  # as in `tarikh export_records | head`
        _drop_output()
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(130)
    except ImproperlyConfigured as error:
        sys.exit(f"tarikh: {error}")
    except Exception as error:
        if disk.is_full(error):
            _drop_output()
            sys.exit(f"tarikh: the disk is full, so this was not done. Make room and try again. ({error})")
        if type(error) in _UNUSABLE:
            sys.exit(f"tarikh: the database cannot be used: {error}")
        raise


def _tidy_up_when_stopped() -> None:
    """These signals would end the process on the spot, and leave its unfinished files."""
    for name in ("SIGTERM", "SIGHUP"):
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) == signal.SIG_DFL:  # and not ignored, as under nohup
            signal.signal(number, lambda number, frame: sys.exit(128 + number))


def _drop_output() -> None:
    """Python would try once more to write it, and complain."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
