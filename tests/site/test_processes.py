"""The server's several processes, from the outside."""

import http.client
import os
import signal
import socket
import time
from contextlib import ExitStack, closing, suppress
from pathlib import Path

import pytest

from archive.management.commands import serve

pytestmark = pytest.mark.skipif(not Path("/proc/net/tcp").exists(), reason="these look into Linux's /proc")


def children(server):
    pid = server.process.pid
    return set(map(int, Path(f"/proc/{pid}/task/{pid}/children").read_text().split()))


def connections_of(pid, port):
    rows = [line.split() for line in Path("/proc/net/tcp").read_text().splitlines()]
    established = {f"socket:[{row[9]}]" for row in rows if row[1].endswith(f":{port:04X}") and row[3] == "01"}
    held = set()
    for descriptor in Path(f"/proc/{pid}/fd").iterdir():
        with suppress(FileNotFoundError):
            held.add(os.readlink(descriptor))
    return len(established & held)


def until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def port_of(server):
    return int(server.url.rpartition(":")[2])


def is_closed(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) != 0


def test_there_is_a_process_for_each_core_where_gunicorn_runs(monkeypatch):
    for cores, processes in [(1, 1), (4, 4), (64, 8)]:
        monkeypatch.setattr(os, "sched_getaffinity", lambda pid, cores=cores: set(range(cores)))
        assert serve._number_of_processes(None) == processes
    monkeypatch.setattr(serve, "find_spec", lambda name: None)
    assert serve._number_of_processes(None) == 1


def test_processes_share_the_clients_bear_slow_ones_and_end_with_the_server(site):
    with site.serving("--processes", "2") as server, ExitStack() as stack:
        port = port_of(server)
        until(lambda: len(children(server)) == 2)
        for _ in range(40):  # more than all their threads: half a request's head, or half its body
            for beginning in (b"GET / HTTP/1.1\r\n", b"POST /oai/ HTTP/1.1\r\nContent-Length: 9\r\n\r\nverb"):
                stack.enter_context(socket.create_connection(("127.0.0.1", port))).sendall(beginning)
            assert server.get("/healthz") == {"status": "ok"}
        assert min(connections_of(pid, port) for pid in children(server)) >= 20
        assert server.request("/oai/", "POST", headers={"Content-Length": str(2**30)})[0] == 413

        os.kill(lost := min(children(server)), signal.SIGKILL)
        until(lambda: len(children(server) - {lost}) == 2)
        assert server.get("/healthz") == {"status": "ok"}
        server.process.kill()
        until(lambda: is_closed(port))


@pytest.mark.parametrize(
    ("processes", "number"),
    [(2, signal.SIGINT), (2, signal.SIGTERM), (2, signal.SIGHUP), (1, signal.SIGTERM)],
)
def test_a_stop_is_clean_and_lets_a_request_end(site, processes, number):
    if number == signal.SIGHUP and signal.getsignal(number) == signal.SIG_IGN:
        pytest.skip("under nohup, the server rightly ignores this signal")
    with site.serving("--processes", processes) as server:
        with closing(http.client.HTTPConnection("127.0.0.1", port_of(server))) as client:
            client.request("GET", "/healthz")
            client.getresponse().read()
            client.request("GET", "/api/schema/")  # which takes a while
            time.sleep(0.05)
            server.process.send_signal(number)
            assert client.getresponse().read().startswith(b"openapi")
        assert server.process.wait(30) == 0
        assert is_closed(port_of(server))
    assert "Traceback" not in (site.folder / "server.log").read_text()
    assert list((site.home / "scratch").iterdir()) == []
