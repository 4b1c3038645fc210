"""A PostgreSQL server of the tests' own, which they are free to stop."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tests.processes import free_port, missing_tool


class OwnServer:
    def __init__(self, programs, folder):
        self.programs, self.folder, self.port = programs, folder, free_port()
        self.url = f"postgres://tarikh@127.0.0.1:{self.port}/postgres"
        self.user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
        if self.user:
            shutil.chown(folder, self.user)
        self._run(
            "initdb", "--username=tarikh", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync"
        )

    def _run(self, program, *arguments, check=True):
        command = [self.programs / program, "-D", "data", *arguments]
        subprocess.run(command, cwd=self.folder, user=self.user, check=check, stdout=subprocess.DEVNULL)

    def start(self):
        self._run("pg_ctl", "start", "-l", "log", "-o", f"-p {self.port} -h 127.0.0.1 -k {self.folder} -F")

    def stop(self, check=True):
        self._run("pg_ctl", "stop", "-m", "immediate", check=check)


@contextmanager
def own_server():
    found = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    if not found:
        missing_tool("PostgreSQL's initdb is not installed")
    with tempfile.TemporaryDirectory() as folder:
        server = OwnServer(Path(found).parent, folder)
        server.start()
        try:
            yield server
        finally:
            server.stop(check=False)
