"""The `tarikh` command in a process of its own, on a home and a database of its own."""

import atexit
import json
import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import urllib.error
import urllib.parse
import urllib.request
from contextlib import ExitStack, contextmanager
from functools import cache
from pathlib import Path

import psycopg
import pytest

CHECKOUT = Path(__file__).resolve().parents[1]
# The smoke test of the wheel names the installed command here.
COMMAND = (
    [os.environ["TARIKH_COMMAND"]]
    if "TARIKH_COMMAND" in os.environ
    else [sys.executable, CHECKOUT / "manage.py"]
)
POSTGRES = os.environ.get("DATABASE_URL")
_SCRATCH = "tarikh_scratch_"
_MIGRATING_FIRST = ("serve", "import_records", "import_month_starts", "restore")
_OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def missing_tool(reason):
    (pytest.fail if os.environ.get("TARIKH_REQUIRE_TOOLS") else pytest.skip)(reason)


@contextmanager
def scratch_database(options=""):
    """The URL of an empty database on the server that the tests were given; None on SQLite."""
    if not POSTGRES:
        yield None
        return
    name = _SCRATCH + secrets.token_hex(6)
    with psycopg.connect(POSTGRES, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name} {options}")
        try:
            yield re.sub(r"^(\w+://[^/]*)/?[^?]*", rf"\1/{name}", POSTGRES)
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


@cache
def _migrated_site(on_postgresql):
    """One for each run of the tests, made by the command itself."""
    stack = ExitStack()
    atexit.register(stack.close)
    folder = stack.enter_context(tempfile.TemporaryDirectory())
    site = Site(folder, stack.enter_context(scratch_database()) if on_postgresql else None)
    site.run("imports")
    return site


def _name_in(url):
    return urllib.parse.urlsplit(url).path.lstrip("/")


class Site:
    """A command that would first migrate its new home gets a migrated copy, which takes a fraction of the
    time. A test of the first start itself sets `from_nothing`."""

    command = COMMAND
    from_nothing = False

    def __init__(self, folder, database_url=None, **environment):
        self.folder, self.home = Path(folder), Path(folder) / "home"
        self.folder.mkdir(exist_ok=True)
        own = ("DJANGO_SETTINGS_MODULE", "DATABASE_URL", "TARIKH_SECRET_KEY")
        self.environment = {name: value for name, value in os.environ.items() if name not in own}
        self.environment |= {"TARIKH_HOME": str(self.home), **environment}
        if database_url:
            self.environment["DATABASE_URL"] = database_url

    def start(self, *arguments, **options):
        is_new = self.command is COMMAND and not self.home.exists()
        if is_new and not self.from_nothing and arguments and arguments[0] in _MIGRATING_FIRST:
            self._copy_migrated_database()
        command = [*self.command, *map(str, arguments)]
        return subprocess.Popen(command, env=self.environment, cwd=self.folder, encoding="utf-8", **options)

    def _copy_migrated_database(self):
        url = self.environment.get("DATABASE_URL")
        if not url:
            self.home.mkdir(mode=0o700)
            shutil.copy(_migrated_site(False).home / "tarikh.sqlite3", self.home)
        elif (name := _name_in(url)).startswith(_SCRATCH):
            with psycopg.connect(url) as own:
                if own.execute("SELECT 1 FROM pg_tables WHERE schemaname = 'public'").fetchone():
                    return
            template = _name_in(_migrated_site(True).environment["DATABASE_URL"])
            with psycopg.connect(POSTGRES, autocommit=True) as server:
                server.execute(f"DROP DATABASE {name}")
                server.execute(f"CREATE DATABASE {name} TEMPLATE {template}")

    def run(self, *arguments, input="", status=0, timeout=240):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        process = self.start(*arguments, **pipes)
        out, err = process.communicate(input, timeout=timeout)
        assert process.returncode == status, err
        return out if status == 0 else err

    @contextmanager
    def serving(self, *arguments):
        with open(self.folder / "server.log", "a") as log:
            process = self.start("serve", "--port", "0", *arguments, stdout=subprocess.PIPE, stderr=log)
        try:
            said = ""
            while not (address := re.search(r"http://127\.0\.0\.1:\d+", said)):
                line = process.stdout.readline()
                assert line, (self.folder / "server.log").read_text()
                said += line
            yield Server(address[0], said, process)
        finally:
            process.kill()
            process.communicate()


class Server:
    def __init__(self, url, said="", process=None, opener=_OPENER):
        self.url, self.said, self.process, self.opener = url, said, process, opener
        self.password = next(iter(re.findall(r"Password: (\S+)", said)), None)

    def request(self, path, method="GET", body=None, headers=(), **parameters):
        """The status and the body, decoded if it is JSON."""
        address = self.url + path + ("?" + urllib.parse.urlencode(parameters) if parameters else "")
        data = None if body is None else json.dumps(body).encode()
        headers = {"Content-Type": "application/json", **dict(headers)}
        try:
            response = self.opener.open(
                urllib.request.Request(address, data, headers, method=method), timeout=90
            )
        except urllib.error.HTTPError as error:
            response = error
        with response:
            content = response.read()
        is_json = "json" in response.headers.get("Content-Type", "")
        return response.status, json.loads(content) if is_json else content

    def get(self, path, **parameters):
        status, body = self.request(path, **parameters)
        assert status == 200, body
        return body
