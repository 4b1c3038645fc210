"""The reference data beside the checkout, read in place. It is not ours to ship."""

import csv
from pathlib import Path

import pytest

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"


def reference_path(name):
    if not (DATA / name).exists():
        pytest.skip(f"the reference file ../shared/data/{name} is absent")
    return DATA / name


def reference_rows(name):
    with reference_path(name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
