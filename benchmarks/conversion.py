"""Day number to date, beside jdatetime and convertdate: python benchmarks/conversion.py"""

import datetime
import random

import jdatetime
from convertdate import islamic, persian
from timing import microseconds_each

import calendars


def main() -> None:
    days = random.Random(471).choices(range(2299161, 2488069), k=20_000)  # 1582 to 2099
    dates = [datetime.date.fromordinal(jdn - 1721425) for jdn in days]
    midnights = [jdn - 0.5 for jdn in days]
    solar = microseconds_each(calendars.get("solar-hijri").from_jdn, days)
    lunar = microseconds_each(calendars.get("hijri").from_jdn, days)
    print(f"Tarikh: solar-hijri {solar:.2f} µs, hijri {lunar:.2f} µs")
    for name, ours, theirs in (
        ("jdatetime", solar, microseconds_each(lambda date: jdatetime.date.fromgregorian(date=date), dates)),
        ("convertdate.persian", solar, microseconds_each(persian.from_jd, midnights[:40], rounds=2)),
        ("convertdate.islamic", lunar, microseconds_each(islamic.from_jd, midnights)),
    ):
        print(f"{name}: {theirs:,.2f} µs; Tarikh is {theirs / ours:,.1f} times as fast")


if __name__ == "__main__":
    main()
