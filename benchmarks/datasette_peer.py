"""Datasette, serving an archive's rows with their day numbers ready made, an index on them, and FTS5."""

import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import sqlite_utils

from tests.processes import Server, free_port

TABLE = "/peer/records"
_ROWS = """
INSERT INTO records SELECT r.id, r.kind, r.title, r.description, d.text, d.calendar, p.name, r.language,
    r.published, COALESCE(d.earliest, 0), COALESCE(d.latest, 9999999)
FROM archive.archive_record r JOIN archive.archive_dating d ON d.record_id = r.id AND d.preferred
LEFT JOIN archive.archive_place p ON p.id = r.place_id ORDER BY r.id
"""


def write_database(archive: Path, path: Path) -> None:
    database = sqlite_utils.Database(path)
    texts = dict.fromkeys(("kind", "title", "description", "date", "calendar", "place", "language"), str)
    table = database.create_table(
        "records", {"id": int, **texts, "published": int, "earliest": int, "latest": int}, pk="id"
    )
    database.attach("archive", archive)
    with database.conn:
        database.execute(_ROWS)
    table.create_index(["earliest", "latest"])
    table.enable_fts(["title", "description"])
    database.close()


@contextmanager
def serving(path: Path) -> Iterator[Server]:
    """With no time limit and no suggested facets, so that it counts every search and does nothing more."""
    port = free_port()
    settings = ["--setting", "sql_time_limit_ms", "60000", "--setting", "suggest_facets", "off"]
    command = [sys.executable, "-m", "datasette", "serve", str(path), "--port", str(port), *settings]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    server = Server(f"http://127.0.0.1:{port}")
    try:
        while process.poll() is None:
            with suppress(OSError):
                server.get("/-/versions.json")
                break
            time.sleep(0.2)
        yield server
    finally:
        process.kill()
        process.wait()
