import subprocess
import sys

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
