"""Scratch archives for the benchmarks, on SQLite and on the PostgreSQL server that DATABASE_URL names."""

import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from tests.processes import POSTGRES, Site, scratch_database

DATABASES = ("SQLite", "PostgreSQL") if POSTGRES else ("SQLite",)


@contextmanager
def scratch_site(database: str, **environment: str) -> Iterator[Site]:
    with (
        tempfile.TemporaryDirectory() as folder,
        scratch_database() if database == "PostgreSQL" else nullcontext() as url,
    ):
        site = Site(folder, url, **environment)
        site.run("migrate", "-v", "0")
        yield site
