"""A PostgreSQL server of the tests' own, which they are free to stop, and PgBouncer in front of it."""

import os
import shutil
import socket
import subprocess
import tempfile
import time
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


@contextmanager
def pgbouncer(server):
    """Its URL. It lends two sessions by turns, one transaction at a time."""
    program = shutil.which("pgbouncer") or shutil.which("/usr/sbin/pgbouncer")
    if not program:
        missing_tool("PgBouncer is not installed")
    folder, port = Path(server.folder), free_port()
    (folder / "pgbouncer.ini").write_text(
        f"[databases]\n* = host=127.0.0.1 port={server.port} user=tarikh\n"
        f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\nauth_type = any\n"
        "pool_mode = transaction\ndefault_pool_size = 2\nserver_round_robin = 1\nlogfile = pgbouncer.log\n"
    )
    (folder / "pgbouncer.ini").chmod(0o644)
    with subprocess.Popen([program, "--quiet", "pgbouncer.ini"], cwd=folder, user=server.user) as process:
        try:
            while not _is_listening(port):
                assert process.poll() is None, (folder / "pgbouncer.log").read_text()
                time.sleep(0.05)
            yield f"postgres://tarikh@127.0.0.1:{port}/postgres"
        finally:
            process.kill()


def _is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
