"""The manual's walks, followed as a reader would: every block is taken from the page, in its order."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from contextlib import ExitStack

import pytest
from PIL import Image

from tests.processes import CHECKOUT, missing_tool

ADDRESS_ON_THE_PAGE = "http://127.0.0.1:8000"


class Reader:
    """Saves a page's files and types its commands. Only the server's port differs from the page."""

    def __init__(self, site, servers):
        self.site, self.servers, self.server = site, servers, None
        site.environment |= {"no_proxy": "*", "PWD": str(site.folder)}

    def follow(self, page, file_name):
        file = self.site.folder / file_name
        file.touch()
        for language, block in re.findall(r"```(\w*)\n(.*?)```", page, re.S):
            if language == "console":
                for step in re.split(r"^\$ ", block, flags=re.M)[1:]:
                    self.check(*step.splitlines())
            elif language == "diff":
                old, new = (line[1:] for line in block.splitlines())
                assert old in file.read_text()
                file.write_text(file.read_text().replace(old, new))
            else:
                assert language in ("csv", "python")
                file.write_text(file.read_text() + self.here(block))

    def check(self, command, *answer):
        printed = " ".join(self.type(self.here(command)).split())
        for line in answer:
            assert " ".join(self.here(line).split()) in printed, command

    def type(self, command):
        program, *arguments = shlex.split(command)
        if program == "export":
            name = arguments[0].partition("=")[0]
            self.site.environment[name] = self.shell(f'{command}; printf %s "${name}"')
            self.site.home = self.site.folder / self.site.environment["TARIKH_HOME"]
            return ""
        if program != "tarikh":
            return self.shell(command)
        if arguments[0] != "serve":
            process = self.site.start(*arguments, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
            printed = process.communicate(timeout=240)[0]
            assert process.returncode == 0, printed
            return printed
        self.server = self.servers.enter_context(self.site.serving(*arguments[1:]))
        return self.server.said

    def shell(self, command):
        path = os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"]
        environment = {**self.site.environment, "PATH": path}
        done = subprocess.run(
            ["sh", "-c", command], env=environment, cwd=self.site.folder, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    def here(self, text):
        return text.replace(ADDRESS_ON_THE_PAGE, self.server.url) if self.server else text


@pytest.fixture
def reader(site):
    if not shutil.which("curl"):
        missing_tool("curl is not installed")
    with ExitStack() as servers:
        yield Reader(site, servers)


def test_from_a_spreadsheet_to_an_archive(reader):
    page = (CHECKOUT / "docs/first-archive.md").read_text()
    reader.follow(page, "papers.csv")

    searches = re.findall(r"^\| `(.+?)` \| (.+?) \|", page, re.M)
    titles = [title for _, title in searches]
    assert len(titles) == 5
    for date, title in searches:
        found = reader.server.get("/", date=date).decode()
        assert [one for one in titles if one in found] == [title]


def test_from_the_api_to_a_plot(reader):
    reader.follow((CHECKOUT / "docs/plotting.md").read_text(), "centuries.py")

    with Image.open(reader.site.folder / "centuries.png") as plot:
        areas = plot.convert("RGB").getcolors(plot.width * plot.height)
    bar_colours = [colour for pixels, colour in areas if pixels > 1000 and len(set(colour)) > 1]
    assert len(bar_colours) == 5  # one for each calendar
