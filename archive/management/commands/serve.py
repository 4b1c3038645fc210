import gc
import signal
import sys
from typing import Any

import waitress
from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.core.wsgi import get_wsgi_application
from django.db import connection
from django.urls import reverse

from archive import demo
from archive.jobs import worker
from archive.models.scan import MAX_SCAN_MEGABYTES
from archive.site import setup
from calendars.parsing.words import lexicon


class Command(BaseCommand):
    help = "Set the archive up if need be, and serve it on this machine."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--demo", action="store_true", help="load the demonstration records, once")
        parser.add_argument("--port", type=int, default=8000, help="0 picks a free one (default: 8000)")
        parser.add_argument(
            "--host", default="127.0.0.1", help="for a worker that its proxy reaches over a network"
        )

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        server = _listen(host, port)  # first, so that the password is not lost in a failed start
        setup.migrate()
        with setup.one_at_a_time():
            if options["demo"] and (count := demo.load()):
                self.stdout.write(f"Loaded {count} demonstration records.")
            if password := setup.create_first_admin():
                self.stdout.write("Sign in at /admin/. This is shown only once.")
                self.stdout.write(f"  Username: admin\n  Password: {password}")
        connection.close()
        _warm_up()
        worker.wake()  # for what was waiting when the server last stopped
        self.stdout.write(
            f"Tarikh is at http://{host}:{getattr(server, 'effective_port', port)}/ (stop with Ctrl-C)"
        )
        self.stdout.flush()
        signal.signal(
            signal.SIGTERM, lambda *signal: sys.exit()
        )  # as Ctrl-C: requests under way get a moment to end
        server.run()


def _listen(host: str, port: int) -> Any:
    if not 0 <= port <= 65535:
        raise CommandError("--port must be between 0 and 65535.")
    try:
        return waitress.create_server(
            get_wsgi_application(),
            host=host,
            port=port,
            threads=8,
            url_prefix=settings.FORCE_SCRIPT_NAME or "",
            max_request_body_size=2 * MAX_SCAN_MEGABYTES * 2**20,
            clear_untrusted_proxy_headers=not settings.TARIKH_HOSTS,
        )
    except (OSError, ValueError) as error:
        raise CommandError(
            f"{host}:{port} cannot be used ({error}). Choose another --port or --host."
        ) from error


def _warm_up() -> None:
    """Load what every request needs, and spare the garbage collector from ever walking it again."""
    reverse("search")
    lexicon.loose()
    gc.freeze()
