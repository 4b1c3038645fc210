import os
import signal
import socket
import sys
from functools import partial
from importlib.util import find_spec
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connection

from archive import demo
from archive.jobs import worker
from archive.site import serving, setup

_MOST_BY_DEFAULT = 8  # with a connection for each thread, that stays within PostgreSQL's usual hundred


class Command(BaseCommand):
    help = "Set the archive up if need be, and serve it on this machine."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--demo", action="store_true", help="load the demonstration records, once")
        parser.add_argument("--port", type=int, default=8000, help="0 picks a free one (default: 8000)")
        parser.add_argument(
            "--host", default="127.0.0.1", help="for a worker that its proxy reaches over a network"
        )
        parser.add_argument(
            "--processes",
            type=int,
            metavar="N",
            help=f"by default one for each core, up to {_MOST_BY_DEFAULT}",
        )

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        count = _number_of_processes(options["processes"])
        sockets = _listen(host, port)  # first, so that the password is not lost in a failed start
        announce = partial(self._announce, host, sockets[0].getsockname()[1])
        set_up = partial(self._set_up, options["demo"])
        if count > 1:
            from archive.site import processes  # gunicorn is not everywhere

            processes.apart(set_up)
            processes.Server(serving.warm_application(), sockets, count, announce).run()
            return
        set_up()
        server = serving.create_server(serving.warm_application(), sockets, {})
        worker.wake()  # for what was waiting when the server last stopped
        signal.signal(signal.SIGTERM, lambda *signal: sys.exit())  # as Ctrl-C: requests get a moment to end
        announce()
        server.run()

    def _set_up(self, with_demo: bool) -> None:
        setup.migrate()
        with setup.one_at_a_time():
            if with_demo and (count := demo.load()):
                self.stdout.write(f"Loaded {count} demonstration records.")
            if password := setup.create_first_admin():
                self.stdout.write(f"Sign in at {_prefix()}/admin/. This is shown only once.")
                self.stdout.write(f"  Username: admin\n  Password: {password}")
        self.stdout.flush()
        connection.close()

    def _announce(self, host: str, port: int) -> None:
        name = f"[{host.strip('[]')}]" if ":" in host else host
        self.stdout.write(f"Tarikh is at http://{name}:{port}{_prefix()}/ (stop with Ctrl-C)")
        self.stdout.flush()


def _prefix() -> str:
    return settings.FORCE_SCRIPT_NAME or ""


def _number_of_processes(asked: int | None) -> int:
    can_fork = hasattr(os, "fork") and find_spec("gunicorn")
    if asked is None:
        # Not on macOS, some of whose own libraries break in a forked process.
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else 1
        return min(cores, _MOST_BY_DEFAULT) if can_fork else 1
    if asked < 1:
        raise CommandError("--processes must be 1 or more.")
    if asked > 1 and not can_fork:
        raise CommandError("More than one process needs gunicorn, which does not run here.")
    return asked


def _listen(host: str, port: int) -> list[socket.socket]:
    if not 0 <= port <= 65535:
        raise CommandError("--port must be between 0 and 65535.")
    try:
        return serving.listen(host, port)
    except (OSError, ValueError) as error:
        raise CommandError(
            f"{host}:{port} cannot be used ({error}). Choose another --port or --host."
        ) from error
