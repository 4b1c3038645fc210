from typing import Any

import waitress
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.core.wsgi import get_wsgi_application
from django.db import connection

from archive import demo
from archive.site import setup


class Command(BaseCommand):
    help = "Set the archive up if need be, and serve it on this machine."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--demo", action="store_true", help="load the demonstration records, once")
        parser.add_argument("--port", type=int, default=8000, help="0 picks a free one (default: 8000)")

    def handle(self, *args: Any, port: int, **options: Any) -> None:
        if not 0 <= port <= 65535:
            raise CommandError("--port must be between 0 and 65535.")
        try:  # first, so that the password is not lost among the lines of a failed start
            server = waitress.create_server(get_wsgi_application(), host="127.0.0.1", port=port, threads=8)
        except OSError as error:
            raise CommandError(
                f"Port {port} cannot be used: {error.strerror}. Choose another with --port."
            ) from error
        setup.migrate()
        if options["demo"] and (count := demo.load()):
            self.stdout.write(f"Loaded {count} demonstration records.")
        if password := setup.create_first_admin():
            self.stdout.write(
                f"Sign in at /admin/. This is shown only once.\n  Username: admin\n  Password: {password}"
            )
        connection.close()
        self.stdout.write(f"Tarikh is at http://127.0.0.1:{server.effective_port}/ (stop with Ctrl-C)")
        self.stdout.flush()
        server.run()
