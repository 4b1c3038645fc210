"""Harvests of a real server, while another process holds a transaction open."""

import subprocess
import sys
import time

import pytest
from sickle import Sickle

from tests.archive.oai.harvesting import found
from tests.processes import CHECKOUT

ROWS = "id,title,published\n" + "".join(f"{name},A deed,true\n" for name in ("kept", "edited", "withdrawn"))
LONG_WORK = """
from django.core.management import call_command
from django.db import transaction
from archive.models import Record

with transaction.atomic():
    call_command("import_records", "late.csv", "--publish", stdout=open("report", "w"))
    edited = Record.objects.get(identifier="edited")
    edited.title = "Changed"
    edited.save()
    Record.objects.filter(identifier="withdrawn").update(published=False)
    print("written", flush=True)
    input()
"""


def poll(server, **selectors):
    answer = Sickle(f"{server.url}/oai/").harvest(
        verb="ListIdentifiers", metadataPrefix="oai_dc", **selectors
    )
    news = {one[0].text.split(":")[2]: one.get("status") for one in found(answer.xml, "//oai:header")}
    return found(answer.xml, "string(//oai:responseDate)"), news


@pytest.mark.slow
def test_what_commits_late_is_harvested_next_time(site, monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    (site.folder / "first.csv").write_text(ROWS)
    (site.folder / "late.csv").write_text("id,title\nlate,A letter\n")
    site.run("import_records", "first.csv")
    command = [sys.executable, CHECKOUT / "manage.py", "shell", "-v0", "-c", LONG_WORK]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with site.serving() as server:
        with subprocess.Popen(command, cwd=site.folder, env=site.environment, **pipes) as writer:
            assert writer.stdout.readline() == "written\n"
            time.sleep(1.1)  # into a later second than any that the writer has seen
            meanwhile, news = poll(server)
            writer.communicate("\n")
        assert news == {"kept": None, "edited": None, "withdrawn": None}
        assert poll(server, **{"from": meanwhile})[1] == {
            "edited": None,
            "late": None,
            "withdrawn": "deleted",
        }
