"""Searches through HTTP on archives of 100,000 and 1,000,000 records: python benchmarks/search.py [ROWS]

Linux only, as it reads the server's memory from /proc. With DATABASE_URL set it covers PostgreSQL too.
"""

import random
import re
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path

from catalogue import WORDS, wording, write_catalogue
from sites import DATABASES, scratch_site

from tests.processes import Server, Site

REQUESTS = 40
RECORDS = "/api/v1/records/"
SESSION = """
from django.test import Client
(client := Client()).force_login(User.objects.get())
print(client.cookies["sessionid"].value)
"""
PLAIN_INDEX = """
from django.db import connection
connection.cursor().execute("CREATE INDEX plain ON archive_dating (earliest, latest)")
if connection.vendor == "postgresql":
    connection.cursor().execute("VACUUM ANALYZE archive_dating")
"""
USES_PLAIN_INDEX = """
import plain_index
from archive.search import keyed_hits, overlap, read_query
overlap.index_rows = plain_index.index_rows
assert "plain" in keyed_hits(None, read_query({"date": "1 May 1100"}), "closest").explain()
"""

Request = Callable[[random.Random], tuple[str, dict[str, str]]]


def dated(path: str, width: str, words: bool = False) -> Request:
    def request(rng: random.Random) -> tuple[str, dict[str, str]]:
        calendar = rng.choice(["hijri", "christian"])
        word = {"q": WORDS[rng.choice([3, 30, 300])]} if words else {}  # in 25%, 10% and 1% of the records
        return path, {"date": wording(rng, width, calendar), "calendar": calendar, **word}

    return request


CASES: dict[str, Request] = {
    "day": dated(RECORDS, "day"),
    "year": dated(RECORDS, "year"),
    "century": dated(RECORDS, "century"),
    "word and century": dated(RECORDS, "century", words=True),
    "histogram, century": dated("/api/v1/histogram/", "century"),
    "histogram, all": lambda rng: ("/api/v1/histogram/", {}),
    "search page, year": dated("/", "year"),
    "admin list": lambda rng: ("/admin/archive/document/", {}),
    "first page of all": lambda rng: (RECORDS, {}),
    "last page of all": lambda rng: (RECORDS, {"cursor": f"p0_{2**31 - 1}_0_0"}),
    "every Ramadan": lambda rng: (RECORDS, {"month": "Ramadan"}),
}


def measure(servers: list[Server], case: Request, cookie: str) -> list[list[float]]:
    """Milliseconds of each request on each server. They take turns, so that noise falls on all."""
    rng, times = random.Random(1079), [[] for _ in servers]
    for _ in range(REQUESTS + 8):  # the first eight warm the server's threads
        path, parameters = case(rng)
        answers = []
        for server, own in zip(servers, times, strict=True):
            started = time.perf_counter()
            answers.append(
                server.get(path, headers={"Cookie": cookie} if "admin" in path else {}, **parameters)
            )
            own.append(1000 * (time.perf_counter() - started))
        if (
            len(servers) > 1
            and len({(one["count"], *(hit["id"] for hit in one["results"])) for one in answers}) > 1
        ):
            sys.exit(f"The two indexes disagree on {parameters}.")
        if sum(times[0]) > 15_000 and len(times[0]) > 12:
            break
    return [own[8:] for own in times]


def run(site: Site, label: str) -> dict[str, float]:
    medians = {}
    with site.serving() as server:
        cookie = "sessionid=" + site.run("shell", "-v", "0", "-c", SESSION).strip()
        for name, case in CASES.items():
            (times,) = measure([server], case, cookie)
            medians[name] = statistics.median(times)
            slow = statistics.quantiles(times, n=20)[-1]
            print(f"{label}, {name}: median {medians[name]:.0f} ms, 95th {slow:.0f} ms")
        peak = re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{server.process.pid}/status").read_text())
        print(f"{label}: the server's peak memory is {int(peak[1]) / 1024:.0f} MB")
        site.run("shell", "-v", "0", "-c", PLAIN_INDEX)
        site.environment |= {
            "DJANGO_SETTINGS_MODULE": "plain_index",
            "PYTHONPATH": str(Path(__file__).resolve().parent),
        }
        site.run("shell", "-v", "0", "-c", USES_PLAIN_INDEX)
        with site.serving() as baseline:
            for name in ("day", "year"):
                ours, plain = map(statistics.median, measure([server, baseline], CASES[name], ""))
                print(
                    f"{label}, {name}: {ours:.0f} ms against {plain:.0f} ms on a plain index, "
                    f"{plain / ours:.1f} times as fast"
                )
    return medians


def main() -> None:
    small = int(sys.argv[1]) if len(sys.argv) > 1 else 100_000
    for database in DATABASES:
        medians = []
        for rows in (small, 10 * small):
            with scratch_site(database, TARIKH_REQUESTS_PER_MINUTE="1000000") as site:
                write_catalogue(site.folder / "catalogue.csv", rows)
                site.run("import_records", "catalogue.csv", timeout=None)
                medians.append(run(site, f"{database}, {rows:,}"))
        growth = ", ".join(f"{name} {medians[1][name] / medians[0][name]:.1f}" for name in CASES)
        print(f"{database}: ten times the records take so many times as long: {growth}", flush=True)


if __name__ == "__main__":
    main()
