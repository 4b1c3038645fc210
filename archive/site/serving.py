"""One process of the server. Waitress reads each request whole before a thread gets it, and keeps the
answer for a slow reader, so that no client can hold a thread by dawdling."""

import gc
import os
import socket
from typing import Any
from wsgiref.util import setup_testing_defaults

import waitress
from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connection, connections
from django.db.backends.signals import connection_created

from archive.guards import counts
from archive.models.scan import MAX_UPLOAD_MEGABYTES
from archive.site import collecting
from calendars.parsing.words import lexicon

THREADS = 8
_MEGABYTE = 2**20
_KEPT_FOR_A_SLOW_READER = 256 * _MEGABYTE  # in a temporary file
_MAPPED = 2**31  # of an SQLite file, which all threads and processes then read without copying
# Those that show a record are left to each process: it may have scans, and libvips must not be forked.
_WITHOUT_RECORDS = ("/?q=warmingup&date=9+Ramadan+471", "/api/v1/records/?q=warmingup&date=1079+CE")
_WITH_RECORDS = ("/records/1/", "/api/v1/records/?page_size=1")


def listen(host: str, port: int) -> list[socket.socket]:
    """On each address of the host, and on one port for all even if that is 0."""
    name = None if host == "*" else host.strip("[]")
    found = socket.getaddrinfo(name, port, type=socket.SOCK_STREAM, flags=socket.AI_PASSIVE)
    sockets = []
    for family, address in dict.fromkeys((one[0], one[4]) for one in found):
        sockets.append(socket.create_server((address[0], port, *address[2:]), family=family))
        port = sockets[0].getsockname()[1]
    return sockets


def warm_application() -> Any:
    """With all that requests need loaded, once for all processes, and out of the garbage collector's way."""
    application = get_wsgi_application()
    for language, _name in settings.LANGUAGES:
        for address in _WITHOUT_RECORDS:
            _ask(application, address, language)
    lexicon.loose()
    counts.table()
    connections.close_all()  # no process may inherit one
    connection_created.connect(_map_sqlite)
    gc.freeze()
    return application


def _ask(application: Any, address: str, language: str) -> None:
    path, _mark, query = address.partition("?")
    request = {
        "PATH_INFO": path,
        "QUERY_STRING": query,
        "HTTP_ACCEPT_LANGUAGE": language,
        "REMOTE_ADDR": f"warming up {os.getpid()}",  # at no client's expense
        "HTTPS": "on",
    }
    setup_testing_defaults(request)
    application(request, lambda status, headers: None).close()


def _map_sqlite(connection: Any, **signal: Any) -> None:
    if connection.vendor == "sqlite":
        connection.connection.execute(f"PRAGMA mmap_size={_MAPPED}")


def create_server(application: Any, sockets: list[socket.socket], channels: dict[int, Any]) -> Any:
    """Waitress keeps its listeners and connections in `channels`."""
    for address in _WITH_RECORDS:
        _ask(application, address, settings.LANGUAGE_CODE)
    # SQLite stays open. The first to open it must write a file, which on a full disk would stop all reading.
    if connection.vendor != "sqlite":
        connection.close()
    collecting.in_own_thread()
    return waitress.create_server(
        application,
        map=channels,
        sockets=sockets,
        threads=THREADS,
        url_prefix=settings.FORCE_SCRIPT_NAME or "",
        max_request_body_size=MAX_UPLOAD_MEGABYTES * _MEGABYTE,
        outbuf_high_watermark=_KEPT_FOR_A_SLOW_READER,
        clear_untrusted_proxy_headers=not settings.TARIKH_HOSTS,
    )
