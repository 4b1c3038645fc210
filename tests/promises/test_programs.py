"""A program written against a release keeps working."""

import json
import subprocess

from tests.processes import CHECKOUT, Site
from tests.promises.releases import RELEASES, released_site

SCRIPT = f"import runpy; runpy.run_path({str(CHECKOUT / 'tests/promises/interface.py')!r})"


def interface(site):
    return set(json.loads(site.run("shell", "-v", "0", "-c", SCRIPT)))


def test_every_released_name_flag_route_and_field_is_still_there(release, tmp_path):
    promised = interface(released_site(release, tmp_path / "old", None))
    assert {"calendars.parse(1: calendar)", "tarikh import_records --map", "calendar hijri"} <= promised
    assert sorted(promised - interface(Site(tmp_path / "new"))) == []


def test_no_released_migration_is_edited(release):
    changed = subprocess.run(
        ["git", "diff", "--name-only", "--diff-filter=a", RELEASES[release.name], "--", "*/migrations/*"],
        cwd=CHECKOUT,
        capture_output=True,
        check=True,
    )
    assert changed.stdout == b""
