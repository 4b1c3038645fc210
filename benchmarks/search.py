"""Searches through HTTP, in turns with Datasette: python benchmarks/search.py [ROWS] [--keep FOLDER]

With DATABASE_URL set it covers PostgreSQL too. With --keep, what was imported serves again next time; on
PostgreSQL it then lives in the database that DATABASE_URL names.
"""

import argparse
import random
import statistics
import sys
import tempfile
import time
import urllib.parse
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, nullcontext
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

import sites  # noqa: F401  # puts the tests' helpers on the path

# isort: split
import datasette_peer
from catalogue import WORDS, wording, write_catalogue

import calendars
from tests.processes import POSTGRES, Server, Site, scratch_database

REQUESTS, WARM_UP = 21, 4
CLIENTS, SECONDS = 8, 5
RECORDS = "/api/v1/records/"
COMMON, RARE = range(2, 5), range(4000, 6000)  # ranks of words in about 25% and 0.1% of the records

Parameters = dict[str, Any]
Search = Callable[[random.Random], Parameters]


def dated(width: str) -> Search:
    def search(rng: random.Random) -> Parameters:
        calendar = rng.choice(["hijri", "christian"])
        return {"date": wording(rng, width, calendar), "calendar": calendar}

    return search


def word(ranks: range) -> Search:
    return lambda rng: {"q": WORDS[rng.choice(ranks)]}


COMPARED: dict[str, Search] = {
    "a year": dated("year"),
    "a century": dated("century"),
    "a rare word": word(RARE),
    "a common word": word(COMMON),
    "word and century": lambda rng: word(COMMON)(rng) | dated("century")(rng),
}
OTHERS: dict[str, Search] = {
    "everything": lambda rng: {},
    "a prefix": lambda rng: {"q": WORDS[rng.choice(RARE)][:4] + "*"},
    "a language": lambda rng: {"language": rng.choice(["Persian", "ara"])},
    "a place": lambda rng: {"place": WORDS[rng.randrange(200)]},
    "events": lambda rng: {"kind": "event"},
    "dated in Hijri": lambda rng: {"original_calendar": "hijri"},
    "language and century": lambda rng: {"language": "Persian"} | dated("century")(rng),
    "every Ramadan": lambda rng: {"month": "Ramadan"},
    "every 1 Farvardin": lambda rng: {"month": "Farvardin", "day": 1},
}


def for_datasette(parameters: Parameters) -> Parameters:
    asked: Parameters = {"_size": 25, "_shape": "objects"}
    if "q" in parameters:
        asked["_search"] = parameters["q"]
    if "date" in parameters:
        reading = calendars.parse(parameters["date"], parameters["calendar"])
        asked |= {"earliest__lte": reading.latest, "latest__gte": reading.earliest}
    return asked


def milliseconds(server: Server, path: str, parameters: Parameters) -> float:
    started = time.perf_counter()
    connection = HTTPConnection(server.url.removeprefix("http://"))
    connection.request("GET", f"{path}?{urllib.parse.urlencode(parameters)}")
    response = connection.getresponse()
    body = response.read()
    connection.close()
    if response.status != 200:
        sys.exit(f"{path} {parameters} gave {response.status}: {body[:300]!r}")
    return 1000 * (time.perf_counter() - started)


def medians(one_round: Callable[[random.Random], list[float]]) -> list[float]:
    """The servers take turns within each round, so that noise falls on all."""
    rng = random.Random(1079)
    rounds = [one_round(rng) for _ in range(WARM_UP + REQUESTS)][WARM_UP:]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def compare(tarikh: Server, peer: Server, rows: int) -> None:
    def both(parameters: Parameters) -> list[float]:
        theirs = milliseconds(peer, f"{datasette_peer.TABLE}.json", for_datasette(parameters))
        return [milliseconds(tarikh, RECORDS, parameters), theirs]

    def one_record(rng: random.Random) -> list[float]:
        id = tarikh.get(RECORDS, order="id", page_size=1, cursor=f"n1_{rng.randrange(rows // 2)}")["results"][
            0
        ]["id"]
        return [
            milliseconds(tarikh, f"{RECORDS}{id}/", {}),
            milliseconds(peer, f"{datasette_peer.TABLE}/{id}.json", {}),
        ]

    rounds = {name: lambda rng, search=search: both(search(rng)) for name, search in COMPARED.items()}
    for name, one_round in {**rounds, "one record": one_record}.items():
        ours, theirs = medians(one_round)
        print(
            f"{name}: {ours:.1f} ms, Datasette {theirs:.1f} ms: {theirs / ours:.2f} times as fast", flush=True
        )


def against_a_year(servers: dict[str, Server], peer: Server) -> None:
    """Each search in the API and as a page, in multiples of Datasette's search for a year."""
    for name, search in (COMPARED | OTHERS).items():

        def one_round(rng: random.Random, search: Search = search) -> list[float]:
            year, parameters = for_datasette(COMPARED["a year"](rng)), search(rng)
            times = [
                milliseconds(one, path, parameters) for one in servers.values() for path in (RECORDS, "/")
            ]
            return [milliseconds(peer, f"{datasette_peer.TABLE}.json", year), *times]

        unit, *times = medians(one_round)
        labels = [f"{database} {face}" for database in servers for face in ("API", "page")]
        shown = (f"{label} {one:.0f} ms ({one / unit:.1f})" for label, one in zip(labels, times, strict=True))
        print(f"{name}: {', '.join(shown)}", flush=True)


def rate(server: Server, path: str, searches: list[Parameters], clients: int) -> float:
    def client(number: int) -> int:
        rng, done, end = random.Random(number), 0, time.perf_counter() + SECONDS
        while time.perf_counter() < end:
            milliseconds(server, path, rng.choice(searches))
            done += 1
        return done

    with ThreadPoolExecutor(clients) as pool:
        return sum(pool.map(client, range(clients))) / SECONDS


def under_load(tarikh: Server, peer: Server) -> None:
    years = [COMPARED["a year"](random.Random(seed)) for seed in range(200)]
    alone, together = (rate(tarikh, RECORDS, years, clients) for clients in (1, CLIENTS))
    theirs = rate(peer, f"{datasette_peer.TABLE}.json", list(map(for_datasette, years)), CLIENTS)
    print(
        f"{CLIENTS} clients, years: {together:.0f}/s, {together / alone:.2f} times one client's rate;",
        end=" ",
    )
    print(f"Datasette {theirs:.0f}/s", flush=True)


def imported(folder: Path, database: str, url: str | None, rows: int) -> Site:
    site = Site(folder / database, url, TARIKH_REQUESTS_PER_MINUTE="1000000")
    if not site.home.exists():
        if not (folder / "catalogue.csv").exists():
            write_catalogue(folder / "catalogue.csv", rows)
        site.run("import_records", folder / "catalogue.csv", timeout=None)
    return site


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="?", type=int, default=1_000_000)
    parser.add_argument("--keep", type=Path)
    arguments = parser.parse_args()
    with ExitStack() as stack:
        folder = arguments.keep or Path(stack.enter_context(tempfile.TemporaryDirectory()))
        folder.mkdir(exist_ok=True)
        urls: dict[str, str | None] = {"SQLite": None}
        if POSTGRES:
            urls["PostgreSQL"] = stack.enter_context(
                nullcontext(POSTGRES) if arguments.keep else scratch_database()
            )
        archives = {name: imported(folder, name, url, arguments.rows) for name, url in urls.items()}
        if not (folder / "peer.db").exists():
            datasette_peer.write_database(next(archives["SQLite"].home.glob("*.sqlite3")), folder / "peer.db")
        peer = stack.enter_context(datasette_peer.serving(folder / "peer.db"))
        servers = {name: stack.enter_context(site.serving()) for name, site in archives.items()}
        compare(servers["SQLite"], peer, arguments.rows)
        under_load(servers["SQLite"], peer)
        against_a_year(servers, peer)


if __name__ == "__main__":
    main()
