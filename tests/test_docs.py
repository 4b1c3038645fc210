"""The examples in the docs do what they say. A comment line under an example is something it prints."""

import re
import shutil
import subprocess
import sys

import pytest

import calendars
from tests.processes import CHECKOUT, missing_tool

PAGES = sorted(f"docs/{path.name}" for path in CHECKOUT.glob("docs/*.md"))


def examples(page):
    for language, block in re.findall(r"```(sh|python)\n(.*?)```", (CHECKOUT / page).read_text(), re.S):
        for code, printed in re.findall(r"(.+?)^# ([^\n]+)\n", block, re.S | re.M):
            yield language, code, printed


def test_the_api_examples(site):
    if not shutil.which("curl"):
        missing_tool("curl is not installed")
    with site.serving("--demo") as server:
        token = site.run("drf_create_token", "admin").split()[2]
        found = [*examples("docs/api.md"), *examples("docs/workbench.md"), *examples("docs/linking.md")]
        assert len(found) > 9
        for language, code, printed in found:
            command = [
                sys.executable if language == "python" else "sh",
                "-c",
                code.replace("http://127.0.0.1:8000", server.url),
            ]
            environment = {**site.environment, "TOKEN": token, "no_proxy": "*"}
            assert (
                printed in subprocess.run(command, env=environment, capture_output=True, text=True).stdout
            ), code


def test_every_wording_in_the_page_of_dates_is_read():
    readable = (CHECKOUT / "docs/dates.md").read_text().split("## What is refused")[0]
    cells = [row.split("|")[2] for row in readable.splitlines() if row.startswith("| ")]
    wordings = [text for cell in cells for text in re.findall(r"`([^`]+)`", cell)]
    assert len(wordings) > 50
    assert all(calendars.parse(text).calendar for text in wordings)


def anchors(file):
    headings = re.findall(r"^#+ (.+)", re.sub(r"```.*?```", "", file.read_text(), flags=re.S), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", ["README.md", *PAGES])
def test_links_lead_somewhere(page):
    file = CHECKOUT / page
    for path, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", file.read_text()):
        target = file.parent / path if path else file
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_readme_leads_to_every_page():
    readme = (CHECKOUT / "README.md").read_text()
    assert [page for page in PAGES if f"({page})" not in readme] == []
