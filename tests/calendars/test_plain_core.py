import subprocess
import sys
from dataclasses import replace
from importlib import import_module

import pytest

from calendars.names import english, persian
from tests.processes import CHECKOUT


def test_the_core_needs_no_django_and_computes_no_astronomy_on_import():
    program = (
        "import sys, calendars\n"
        "from calendars.systems.solar_hijri import equinox\n"
        "assert equinox.cache_info().currsize == 0\n"
        "assert calendars.parse('9 Ramadan 471').earliest == 2115236\n"
        "assert 'django' not in sys.modules"
    )
    assert subprocess.run([sys.executable, "-c", program], cwd=CHECKOUT).returncode == 0


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [
        ("aliases", "registry.aliases", "ALIASES"),
        ("edtf", "formatting.edtf", "to_edtf"),
        ("folding", "names.folding", "fold"),
        ("language", "web.language", "current_language"),
        ("messages", "core.errors", "DateError"),
        ("messages", "core.errors", "refusal"),
        ("passages", "web.passages", "dates_in"),
        ("periods", "reckoning.periods", "one_day"),
        ("reading", "core.reading", "Reading"),
        ("stored_tables", "models.stored_tables", "STORED"),
        ("systems.base", "core.date", "Date"),
        ("weekdays", "reckoning.weekdays", "shift_to"),
        ("yearless", "reckoning.yearless", "YearlessError"),
    ],
)
def test_a_moved_name_keeps_its_old_path(old, new, name):
    was, now = (getattr(import_module(f"calendars.{path}"), name) for path in (old, new))
    assert was is now


def test_a_language_takes_from_english_only_what_it_lacks():
    lacking = replace(persian.NAMES, calendars={"hijri": "قمری"}).completed_by(english.NAMES)
    assert (lacking.calendars["hijri"], lacking.calendars["coptic"]) == ("قمری", "Coptic")
