"""Import against sqlite-utils: python benchmarks/importing.py [ROWS] [--keep FOLDER] [--again]

The peer loads the same rows with their day numbers ready made, and builds an index of those and one of words.
It reads no dates and keeps no history. With DATABASE_URL set, PostgreSQL is measured too.
"""

import argparse
import csv
import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from catalogue import write_catalogue
from sites import DATABASES, Site, scratch_site

MEGABYTE = 2**20
PEER = [sys.executable, "-m", "sqlite_utils"]


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float  # of all its processes
    megabytes: float  # the peak of its largest process

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s ({self.cpu_seconds:.1f} s of CPU), {self.megabytes:.0f} MB of memory"


def cost_of(process: "subprocess.Popen[str]") -> Cost:
    """Of one that has just been started."""
    started = time.perf_counter()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"This failed: {process.args!r}")
    return Cost(time.perf_counter() - started, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def import_into(site: Site, catalogue: Path) -> Cost:
    return cost_of(site.start("import_records", catalogue, stdout=subprocess.DEVNULL))


def write_with_days(catalogue: Path, archive: Path, path: Path) -> None:
    """The catalogue with the day numbers that an import of it has worked out."""
    days = (
        "SELECT earliest, latest FROM archive_record r "
        "LEFT JOIN archive_dating d ON d.record_id = r.id AND preferred ORDER BY r.id"
    )
    with (
        closing(sqlite3.connect(archive)) as database,
        catalogue.open(encoding="utf-8", newline="") as old,
        path.open("w", encoding="utf-8", newline="") as new,
    ):
        rows, writer = csv.reader(old), csv.writer(new)
        writer.writerow([*next(rows), "earliest", "latest"])
        writer.writerows([*row, *ends] for row, ends in zip(rows, database.execute(days), strict=True))


def load_peer(rows: Path, database: Path) -> Cost:
    steps = [
        ["insert", str(database), "records", str(rows), "--csv", "--silent"],
        ["create-index", str(database), "records", "earliest", "latest"],
        ["enable-fts", str(database), "records", "title", "description", "--fts5"],
    ]
    costs = [cost_of(subprocess.Popen([*PEER, *step], text=True)) for step in steps]
    seconds, cpu_seconds, megabytes = zip(*costs, strict=True)
    return Cost(sum(seconds), sum(cpu_seconds), max(megabytes))


def write_revised(catalogue: Path, path: Path) -> None:
    with (
        catalogue.open(encoding="utf-8", newline="") as old,
        path.open("w", encoding="utf-8", newline="") as new,
    ):
        rows = csv.DictReader(old)
        writer = csv.DictWriter(new, rows.fieldnames or [])
        writer.writeheader()
        writer.writerows({**row, "title": f"{row['title']} (revised)"} for row in rows)


def size_of(path: Path) -> str:
    return f"{path.stat().st_size / MEGABYTE:,.0f} MB on disk"


def measure(folder: Path, rows: int, keep: Path | None, again: bool) -> None:
    catalogue, with_days, revised = (folder / f"{name}.csv" for name in ("catalogue", "days", "revised"))
    write_catalogue(catalogue, rows)
    print(f"{rows:,} rows, {size_of(catalogue)}")
    for database in DATABASES:
        with scratch_site(database) as site:
            ours, size = import_into(site, catalogue), ""
            if database == "SQLite":  # it comes first
                size = f", {size_of(site.home / 'tarikh.sqlite3')}"
                write_with_days(catalogue, site.home / "tarikh.sqlite3", with_days)
                peer = load_peer(with_days, folder / "peer.db")
                print(f"sqlite-utils: {peer}, {size_of(folder / 'peer.db')}")
                if keep:
                    shutil.copytree(site.home, keep)
            time_ratio, cpu_ratio = ours.seconds / peer.seconds, ours.cpu_seconds / peer.cpu_seconds
            print(f"Tarikh on {database}: {ours}{size}")
            print(f"  {time_ratio:.2f} times the peer's time, and {cpu_ratio:.2f} times its CPU")
            if again:
                write_revised(catalogue, revised)
                print(f"  changing every row: {import_into(site, revised)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", type=int, nargs="?", default=20_000)
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="copy the imported SQLite home to here")
    parser.add_argument("--again", action="store_true", help="also import a change to every row")
    given = parser.parse_args()
    if given.keep and given.keep.exists():
        parser.error(f"{given.keep} exists already.")
    with tempfile.TemporaryDirectory() as folder:
        measure(Path(folder), given.rows, given.keep, given.again)


if __name__ == "__main__":
    main()
