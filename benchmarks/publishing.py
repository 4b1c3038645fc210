"""The first page, the sitemap and a change of rights: python benchmarks/publishing.py [ROWS]

Each is given as a multiple of the search page for all records, in the same run.
"""

import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial

from catalogue import write_catalogue
from sites import DATABASES, scratch_site


def seconds(work: Callable[[], object], rounds: int = 5) -> float:
    def once() -> float:
        started = time.perf_counter()
        work()
        return time.perf_counter() - started

    return statistics.median(once() for _round in range(rounds))


def measure(database: str, rows: int) -> None:
    with scratch_site(database) as site:
        write_catalogue(catalogue := site.folder / "catalogue.csv", rows)
        site.start("import_records", catalogue, "--publish", stdout=subprocess.DEVNULL).wait()
        with site.serving() as server:
            files = re.findall(r"/sitemap-record-\d+\.xml", server.get("/sitemap.xml").decode())
            paths = {"all records": "/?q=", "the first page": "/", "the sitemap": "/sitemap.xml"}
            paths |= {"one of its files": files[len(files) // 2]} if files else {}
            times = {name: seconds(partial(server.get, path)) for name, path in paths.items()}
        change = site.start("shell", "-v", "0", "-c", "Site(rights='CC BY 4.0').save()")
        times["changing the site's rights"] = seconds(change.wait, rounds=1)
    for name, taken in times.items():
        print(f"{database}, {name}: {taken:.2f} s, {taken / times['all records']:.1f} times")


if __name__ == "__main__":
    for database in DATABASES:
        measure(database, int(sys.argv[1]) if sys.argv[1:] else 1_000_000)
