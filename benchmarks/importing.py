"""Import against saving the same rows one by one, and how it scales: python benchmarks/importing.py [ROWS]"""

import os
import subprocess
import sys
import time

from catalogue import write_catalogue
from sites import DATABASES, scratch_site

ONE_BY_ONE = """
import csv, itertools, time
from django.db import transaction
from archive import history
started = time.perf_counter()
for row in itertools.islice(csv.DictReader(open("catalogue.csv", encoding="utf-8")), 2000):
    with transaction.atomic():
        place, _ = Place.objects.get_or_create(name=row["place"])
        fields = {name: row[name] for name in ("kind", "title", "description", "language")}
        record = Record.objects.create(place=place, extra={"box": row["box"]}, **fields)
        Dating.objects.create(record=record, text=row["date"], calendar=row["calendar"])
        history.commit(record)
print(2000 / (time.perf_counter() - started))
"""


def measure(database: str, rows: int) -> tuple[float, float, float]:
    """The whole command's seconds and peak megabytes, and the ORM's records a second."""
    with scratch_site(database) as site:
        write_catalogue(site.folder / "catalogue.csv", rows)
        started = time.perf_counter()
        process = site.start("import_records", "catalogue.csv", stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        if status:
            sys.exit("The import failed.")
        return seconds, usage.ru_maxrss / 1024, float(site.run("shell", "-v", "0", "-c", ONE_BY_ONE))


def main() -> None:
    small = int(sys.argv[1]) if len(sys.argv) > 1 else 20_000
    for database in DATABASES:
        times = []
        for rows in (small, 10 * small):
            seconds, megabytes, orm = measure(database, rows)
            times.append(seconds)
            rate = rows / seconds
            print(
                f"{database}, {rows:,} rows: {rate:,.0f}/s, "
                f"{rate / orm:.1f} times the ORM's {orm:.0f}/s, {megabytes:.0f} MB"
            )
        print(f"{database}: ten times the rows take {times[1] / times[0]:.1f} times as long")


if __name__ == "__main__":
    main()
