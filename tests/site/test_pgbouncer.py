"""PgBouncer in transaction mode, where each transaction may get another session."""

import zipfile

import psycopg
import pytest

from tests.archive.admin.forms import served
from tests.postgres import own_server, pgbouncer
from tests.processes import POSTGRES, Site
from tests.site.test_long_work import Browser, an_import_under_way

pytestmark = pytest.mark.skipif(not POSTGRES, reason="the tests are running on SQLite")

SETTINGS = "SELECT " + ", ".join(
    f"current_setting('{name}')" for name in ("jit", "work_mem", "lock_timeout", "statement_timeout")
)
PROGRAM = f"""
from django.db import connection
from archive.guards import waiting
assert len(list(Record.objects.iterator(chunk_size=5))) == Record.objects.count() > 5
with waiting.at_most(5), connection.cursor() as cursor:
    for _ in range(2):
        assert cursor.execute({SETTINGS!r}).fetchone() == ("off", "32MB", "5s", "0")
"""


def test_everything_works_and_nothing_is_left_in_a_session(tmp_path):
    with own_server() as database, pgbouncer(database) as url:
        site = Site(tmp_path, url)
        with site.serving("--demo") as server:
            (hit,) = server.get("/api/v1/records/", q="uhud", date="3 AH")["results"]
            assert b"demo-uhud" in server.get("/export/tei/")
            assert "demo-uhud" in site.run("export_records", timeout=60)
            site.run("shell", "-v", "0", "-c", PROGRAM)
            site.run("backup", "backup.zip")
            assert "tarikh.sqlite3" in zipfile.ZipFile(tmp_path / "backup.zip").namelist()

            form = f"/admin/archive/event/{hit['id']}/change/"
            admin = Browser(server).sign_in()
            with an_import_under_way(site):
                admin.post(form, {**served(admin, form), "description": "An afternoon of typing"})
                assert "nothing was saved yet" in admin.text

            with psycopg.connect(url) as one, psycopg.connect(url) as other:  # which takes both sessions
                for session in (one, other):
                    assert session.execute(SETTINGS).fetchone() == ("on", "4MB", "0", "0")
                assert not one.execute("SELECT 1 FROM pg_locks WHERE locktype = 'advisory'").fetchall()
        assert (tmp_path / "server.log").read_text() == ""
