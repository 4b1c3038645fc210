"""Many clients, killed processes and a database that goes away."""

import itertools
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

from tests.postgres import own_server
from tests.processes import POSTGRES, Site

RECORDS = "/api/v1/records/"
# Every record has its one dating, its history and its words, or it is not there at all.
WHOLE = """
from django.db import connection
from archive.search import Query, search
records = Record.objects.count()
assert Dating.objects.count() == Revision.objects.values("object_id").distinct().count() == records
assert search(Record.objects.all(), Query(words="deed")).count() == records
if connection.vendor == "sqlite":
    assert connection.cursor().execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    check = "INSERT INTO archive_words (archive_words, rank) VALUES ('integrity-check', 1)"
    connection.cursor().execute(check)
print(records)
"""


def whole_records(site):
    return int(site.run("shell", "-v", "0", "-c", WHOLE))


def token(site):
    return {"Authorization": "Token " + site.run("drf_create_token", "admin").split()[2]}


def deed(identifier):
    return {"identifier": identifier, "title": "Deed", "published": True, "datings": [{"text": "471 AH"}]}


def test_sixteen_clients_lose_no_write(site):
    with site.serving() as server:
        headers = token(site)
        shared = f"{RECORDS}{server.request(RECORDS, 'POST', deed('shared'), headers)[1]['id']}/"

        def client(number):
            statuses = []
            for step in range(4):
                statuses.append(server.request(RECORDS, "POST", deed(f"{number}-{step}"), headers)[0])
                statuses.append(server.request(RECORDS, date="Ramadan 471", q="deed")[0])
                statuses.append(server.request("/", date="1079 CE")[0])
            statuses.append(server.request(RECORDS, "POST", deed("contested"), headers)[0])
            while True:  # add one subject to the shared record, as an editor would: read, change, save
                seen = server.get(shared)
                change = {"subjects": [*seen["subjects"], str(number)], "version": seen["version"]}
                statuses.append(server.request(shared, "PATCH", change, headers)[0])
                if statuses[-1] != 409:
                    return statuses

        with ThreadPoolExecutor(16) as pool:
            statuses = [status for own in pool.map(client, range(16)) for status in own]
        assert set(statuses) <= {200, 201, 400, 409}
        assert statuses.count(201) == 16 * 4 + 1
        assert sorted(map(int, server.get(shared)["subjects"])) == list(range(16))
    assert whole_records(site) == 16 * 4 + 2
    assert (site.folder / "server.log").read_text() == ""


def test_a_killed_server_keeps_every_write_that_it_confirmed(site):
    confirmed, numbers = [], itertools.count()
    with site.serving() as server:
        headers = token(site)

        def write():
            with suppress(Exception):  # however the connection breaks
                while True:
                    confirmed.append(
                        server.request(RECORDS, "POST", deed(str(next(numbers))), headers)[1]["identifier"]
                    )

        writers = [threading.Thread(target=write) for _ in range(4)]
        for writer in writers:
            writer.start()
        while len(confirmed) < 20 and any(writer.is_alive() for writer in writers):
            time.sleep(0.01)
        server.process.kill()
        for writer in writers:
            writer.join()
    assert whole_records(site) >= len(confirmed) >= 20
    with site.serving() as server:
        assert {hit["identifier"] for hit in server.get(RECORDS, page_size=500)["results"]} >= set(confirmed)


def test_a_killed_import_leaves_nothing(site):
    """The process kills itself when two of its three batches have been written."""
    (site.folder / "in.csv").write_text(
        "id,title,date\n" + "".join(f"{n},Deed,471 AH\n" for n in range(1200))
    )
    site.run("migrate", "-v", "0")
    program = """
import os, pathlib
from archive.exchange import importing, plan
planned = plan.make_plan(pathlib.Path("in.csv"), plan.Options())
def progress(rows):
    if Record.objects.count() == 1000:
        os.kill(os.getpid(), 9)
importing.run_import(planned, "in.csv", progress=progress)
"""
    site.run("shell", "-c", program, status=-9)
    assert whole_records(site) == 0
    site.run("import_records", "in.csv")
    assert whole_records(site) == 1200


@pytest.mark.skipif(not POSTGRES, reason="the tests are running on SQLite")
def test_the_server_outlives_a_restart_of_postgresql(tmp_path):
    with own_server() as database, Site(tmp_path, database.url).serving("--demo") as server:
        count = server.get(RECORDS)["count"]
        with ThreadPoolExecutor(8) as pool:  # so that many of its threads hold a connection
            list(pool.map(lambda _: server.get(RECORDS), range(24)))
        database.stop()
        assert [server.request(path)[0] for path in ("/healthz", RECORDS, "/")] == [503, 503, 503]
        database.start()
        assert [server.request("/healthz")[0] for _ in range(16)] == [200] * 16
        assert server.get(RECORDS)["count"] == count
