"""The `tarikh` command in its surroundings."""

import os
import re
from importlib import metadata

import pytest
from django.core.management import get_commands

from archive.site import home, overview
from tests.processes import Site

SHOW = "from django.conf import settings as s; print(s.DEBUG, s.TARIKH_NAME, s.DATABASES['default']['NAME'])"


def test_help_lists_our_commands_first_each_with_a_line(tmp_path):
    text = Site(tmp_path).run("--help")
    described = dict(re.findall(r"^  (\w+)  +([A-Z].{10,})$", text, re.M))
    assert set(described) == {name for name, app in get_commands().items() if app in ("archive", "calendars")}
    assert described["imports"] == "List the imports, the latest last."
    assert text.index("serve") < text.index("undo_import") < text.index("changepassword")


@pytest.mark.parametrize("asked", ["--version", "version"])
def test_the_version_is_the_releases_number(tmp_path, asked):
    assert Site(tmp_path).run(asked) == f"{metadata.version('tarikh')}\n" == "0.3\n"


def test_a_commands_line_is_its_first_sentence():
    assert overview._summary("archive", "worker") == "Run the admin's long work, apart from the server."


def test_only_settings_that_build_on_ours_are_inherited(tmp_path):
    (tmp_path / "shop.py").write_text(
        "import os\nos.environ['DATABASE_URL'] = 'sqlite:///shop'\nDEBUG = True"
    )
    (tmp_path / "own.py").write_text("from archive.site.settings import *\nTARIKH_NAME = 'Own'")
    path = os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")])
    for module, name in [("shop", "Tarikh"), ("not.installed.here", "Tarikh"), ("own", "Own")]:
        site = Site(tmp_path, PYTHONPATH=path, DJANGO_SETTINGS_MODULE=module)
        assert site.run("shell", "-v", "0", "-c", SHOW) == f"False {name} {site.home / home.SQLITE_FILE}\n"


def test_debug_is_for_a_developers_machine(tmp_path):
    site = Site(tmp_path, TARIKH_DEBUG="1")
    assert site.run("shell", "-v", "0", "-c", SHOW).startswith("True")
    site.environment["TARIKH_HOSTS"] = "archive.example.org"
    assert "TARIKH_DEBUG" in site.run("check", status=1)


def test_a_switch_is_on_or_off(monkeypatch):
    monkeypatch.setenv("TARIKH_DEBUG", "perhaps")
    with pytest.raises(home.ImproperlyConfigured, match="TARIKH_DEBUG must be 1 or 0"):
        home.switch("TARIKH_DEBUG")
