"""A new Django project follows docs/reuse.md, and then does with its dates what Django lets one do."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from django.core.management import call_command

from tests.processes import CHECKOUT, scratch_database

SHELL = "In `manage.py shell`"
PLACES = {"settings.py": "mysite/settings.py", "urls.py": "mysite/urls.py"}
DATABASE = "import dj_database_url\nDATABASES = {{'default': dj_database_url.parse({url!r})}}\n"


def test_a_new_project_follows_the_page(tmp_path):
    call_command("startproject", "mysite", tmp_path)
    (tmp_path / "library/migrations").mkdir(parents=True)
    (tmp_path / "library/migrations/__init__.py").touch()
    (tmp_path / "library/__init__.py").touch()
    # The app as the wheel installs it, and without the archive.
    shutil.copytree(CHECKOUT / "calendars", tmp_path / "calendars")
    shutil.copytree(CHECKOUT / "templates/calendars", tmp_path / "calendars/templates/calendars")

    page = (CHECKOUT / "docs/reuse.md").read_text()
    blocks = dict(re.findall(r"```python\n# ([^\n]+)\n(.*?)```", page, re.S))
    script = [
        "from django.core.management import call_command",
        "call_command('makemigrations', 'library'); call_command('migrate')",
        blocks.pop(SHELL),
        (Path(__file__).parent / "reuse_checks.py").read_text(),
    ]
    for name, code in blocks.items():
        with open(tmp_path / PLACES.get(name, name), "a") as file:
            file.write(code)

    ours = ("DJANGO_SETTINGS_MODULE", "PYTHONPATH")
    environment = {name: value for name, value in os.environ.items() if name not in ours}
    with scratch_database() as url:
        if url:
            with open(tmp_path / PLACES["settings.py"], "a") as file:
                file.write(DATABASE.format(url=url))
        command = [sys.executable, "manage.py", "shell", "-c", "\n".join(script)]
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.stdout.endswith("all checked\n"), done.stderr
