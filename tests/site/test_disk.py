"""A full disk, and the files that commands write."""

import errno
import os
import signal
from pathlib import Path
from subprocess import PIPE

import psycopg
import pytest
from django.core.management import call_command
from django.db import OperationalError, connection
from psycopg.errors import DiskFull

from archive.guards import disk
from archive.guards.output import replacing
from tests.processes import POSTGRES, Site

# A command in the middle of its work, with a library's temporary file and an unfinished output.
WRITING = """
import pathlib, sys, tempfile
from archive.guards.output import replacing
tempfile.mkstemp(prefix="library-")
with replacing(pathlib.Path("out.csv")) as file:
    print("writing", flush=True)
    sys.stdin.readline()
"""


@pytest.fixture
def full_database(db, monkeypatch):
    """SQLite can be made to find no room. For PostgreSQL its error stands in."""

    def refuse(execute, sql, *arguments):
        if sql.startswith("INSERT"):
            raise OperationalError from DiskFull()
        return execute(sql, *arguments)

    def refuse_copy(*arguments):
        raise DiskFull

    if POSTGRES:
        monkeypatch.setattr(psycopg.Cursor, "copy", refuse_copy)  # which the writer inserts with
        yield lambda: connection.execute_wrappers.append(refuse)
        connection.execute_wrappers.clear()
    else:
        yield lambda: connection.connection.execute("PRAGMA max_page_count = 1")
        connection.connection.execute(f"PRAGMA max_page_count = {2**30}")


@pytest.mark.django_db(transaction=True)
def test_pages_and_api_name_a_full_disk_and_reading_goes_on(admin_client, full_database):
    full_database()
    record = {"title": "Deed", "transcription": "word " * 180_000}
    answer = admin_client.post("/api/v1/records/", record, content_type="application/json")
    assert (answer.status_code, "disk is full" in answer.json()["detail"]) == (507, True)
    assert admin_client.get("/api/v1/records/").json()["count"] == 0


@pytest.mark.skipif(bool(POSTGRES), reason="on PostgreSQL, sessions are not files")
def test_signing_in_on_a_full_disk_says_so(client, admin_user, monkeypatch):
    def no_room(*arguments, **named):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr("django.contrib.sessions.backends.file.tempfile.mkstemp", no_room)
    monkeypatch.setattr(disk, "home_is_full", lambda: True)
    client.raise_request_exception = False
    answer = client.post("/admin/login/", {"username": "admin", "password": "password"})
    assert (answer.status_code, "disk is full" in answer.text) == (507, True)


def test_other_faults_are_not_taken_for_a_full_disk():
    assert not disk.is_full(PermissionError(errno.EACCES, "denied"))
    assert not disk.is_full(OperationalError("database is locked"))


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="this system has no /dev/full")
def test_a_command_names_a_full_disk(tmp_path):
    with open("/dev/full", "w") as full:
        process = Site(tmp_path).start("convert", "471 AH", stdout=full, stderr=PIPE)
    (line,) = process.communicate()[1].splitlines()
    assert (process.returncode, "the disk is full" in line) == (1, True)


def test_a_stopped_command_tidies_up_and_the_next_does_so_for_a_killed_one(tmp_path):
    site = Site(tmp_path)

    def writer():
        process = site.start("shell", "-v", "0", "-c", WRITING, stdin=PIPE, stdout=PIPE)
        assert process.stdout.readline() == "writing\n"
        return process

    def stop(process, number):
        process.send_signal(number)
        process.wait()
        process.communicate()

    def leftovers():
        return [*tmp_path.rglob("library-*"), *tmp_path.glob(".*")]

    living = writer()
    its_own = leftovers()
    assert len(its_own) == 2
    stop(writer(), signal.SIGKILL)
    assert len(leftovers()) == 4
    stop(writer(), signal.SIGTERM)
    assert leftovers() == its_own
    living.communicate("\n")
    assert (leftovers(), (tmp_path / "out.csv").exists()) == ([], True)


def test_an_export_keeps_a_files_mode_and_links_and_a_new_one_follows_the_umask(db, tmp_path):
    older, link, new, backup = (tmp_path / name for name in ("older.csv", "link.csv", "new.csv", "b.zip"))
    older.touch()
    older.chmod(0o664)
    link.symlink_to(older)
    usual = os.umask(0o027)
    try:
        for path in (link, new):
            call_command("export_records", output=path)
        with replacing(backup, private=True):
            pass
    finally:
        os.umask(usual)
    assert (link.is_symlink(), older.read_text()) == (True, new.read_text())
    assert [path.stat().st_mode & 0o777 for path in (older, new, backup)] == [0o664, 0o640, 0o600]
