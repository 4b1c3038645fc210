"""The published table against ICU's, which browsers, Java and Node give as `islamic-umalqura`."""

import json
import shutil
import subprocess

import pytest

import calendars
from calendars import Date

ICU_MONTH_STARTS = """
const format = new Intl.DateTimeFormat("en-u-ca-islamic-umalqura", {timeZone: "UTC"});
const starts = [];
for (let jdn = 2423900; jdn < 2480100; jdn++) {
  const parts = format.formatToParts(new Date((jdn - 2440588) * 864e5));
  const date = Object.fromEntries(parts.map((part) => [part.type, Number(part.value)]));
  if (date.day === 1) { starts.push([date.year, date.month, jdn]); jdn += 28; }
}
console.log(JSON.stringify(starts));
"""


@pytest.mark.parametrize(
    ("text", "icu_day", "margin"),
    [("1 Rabi I 1410", 2447802, 2), ("1 Ramadan 1445", 2460381, 0), ("1 Rabi II 1451", 2462361, 1)],
)
def test_the_margin_reaches_icus_day_and_a_note_says_why(text, icu_day, margin):
    reading = calendars.parse(text, "islamic-umalqura")
    assert abs(reading.earliest - icu_day) <= reading.margin == margin
    assert any("ICU" in note for note in reading.notes) == bool(margin)


@pytest.mark.skipif(not shutil.which("node"), reason="Node, which has ICU's table, is not installed")
def test_every_month_of_icus_table_is_within_the_margin():
    printed = subprocess.run(["node", "-e", ICU_MONTH_STARTS], capture_output=True, check=True).stdout
    ours = calendars.get("islamic-umalqura")
    starts = {Date(year, month, 1): jdn for year, month, jdn in json.loads(printed) if 1343 <= year <= 1500}
    assert len(starts) == 158 * 12
    assert [date for date, jdn in starts.items() if abs(ours.to_jdn(*date) - jdn) > ours.margin(date)] == []
