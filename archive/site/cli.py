"""The `tarikh` command."""

import io
import os
import sys
from importlib import import_module, metadata

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line
from django.db import OperationalError


def main() -> None:
    if sys.argv[1:] == ["--version"]:
        print(metadata.version("tarikh"))
        return
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Persian must survive a pipe in any locale
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        import_module(os.environ.setdefault("DJANGO_SETTINGS_MODULE", "archive.site.settings"))
        execute_from_command_line()
    except ImproperlyConfigured as error:
        sys.exit(f"tarikh: {error}")
    except OperationalError as error:
        sys.exit(f"tarikh: the database cannot be used: {error}")
    except BrokenPipeError:  # as in `tarikh export_records | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(130)
