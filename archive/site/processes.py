"""A process for each core. Gunicorn starts, replaces and stops them, and each serves through waitress.

Gunicorn's own workers would give a thread to every slow client, and set no limit to a request's body.
"""

import mmap
import os
import select
import signal
import socket
import sys
import threading
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from gunicorn.app.base import BaseApplication
from gunicorn.arbiter import Arbiter
from gunicorn.workers.base import Worker
from waitress import wasyncore
from waitress.server import BaseWSGIServer

from archive.jobs import worker as jobs
from archive.site import serving

_STOP_SECONDS = 5  # for the requests under way
_COURTESY_SECONDS = 0.02  # for a process with fewer connections to take a new one
_GLANCE_SECONDS = 0.0002
_ABSENT = 255  # in place of a process's number of connections


class _Lifeline:
    """A pipe that only the parent holds open, so that its children end with it even if it is killed."""

    def __init__(self) -> None:
        self._childs_end, self._parents_end = os.pipe()

    def hold(self) -> None:
        os.close(self._parents_end)
        threading.Thread(target=self._end_with_parent, name="lifeline", daemon=True).start()

    def _end_with_parent(self) -> None:
        os.read(self._childs_end, 1)
        os._exit(1)


def apart(work: Callable[[], object]) -> None:
    """Do this in a process of its own. Threads that it starts, as libvips does, would not survive a fork."""
    lifeline = _Lifeline()
    if not (child := os.fork()):
        lifeline.hold()
        work()  # an error takes its usual way out
        sys.exit()
    if status := os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]):
        sys.exit(status)


class Server(BaseApplication):
    def __init__(
        self, application: Any, sockets: list[socket.socket], count: int, when_ready: Callable[[], object]
    ) -> None:
        self.application, self.count, self.when_ready = application, count, when_ready
        self.descriptors = [one.detach() for one in sockets]
        self.lifeline = _Lifeline()
        self.connections = mmap.mmap(-1, count)  # how many each process has open
        self.connections.write(bytes([_ABSENT] * count))
        self.outlasts_terminal = signal.getsignal(signal.SIGHUP) == signal.SIG_IGN  # as under nohup
        super().__init__()

    def load_config(self) -> None:
        options = {
            "bind": [f"fd://{descriptor}" for descriptor in self.descriptors],
            "workers": self.count,
            "worker_class": _Process,
            "timeout": 0,  # no process is killed for its silence: it may be in the middle of an import
            "graceful_timeout": _STOP_SECONDS + 1,
            "loglevel": "error",
            "control_socket_disable": True,
            "when_ready": lambda arbiter: self.when_ready(),
            "pre_fork": self._give_seat,
            "child_exit": self._free_seat,
        }
        for name, value in options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        return self.application

    def run(self) -> None:
        _Supervisor(self).run()

    def _give_seat(self, arbiter: Arbiter, process: "_Process") -> None:
        process.seat = min(set(range(self.count)) - {other.seat for other in arbiter.WORKERS.values()})

    def _free_seat(self, arbiter: Arbiter, process: "_Process") -> None:
        self.connections[process.seat] = _ABSENT


class _Supervisor(Arbiter):
    """Stops on the signals that stop any program, and takes no other orders."""

    SIGNALS = [signal.SIGHUP, signal.SIGINT, signal.SIGQUIT, signal.SIGTERM]

    def handle_hup(self) -> None:
        if not self.app.outlasts_terminal:
            self.handle_term()

    def handle_int(self) -> None:
        self.handle_term()


class _Process(Worker):
    seat: int

    def init_signals(self) -> None:
        super().init_signals()
        for number in (signal.SIGINT, signal.SIGHUP):  # a terminal sends these to all; the supervisor decides
            signal.signal(number, signal.SIG_IGN)

    def run(self) -> None:
        self.app.lifeline.hold()
        channels: dict[int, Any] = {}
        serving.create_server(self.wsgi, [listener.sock for listener in self.sockets], channels)
        listeners = [one for one in channels.values() if isinstance(one, BaseWSGIServer)]
        for listener in listeners:
            listener.handle_accept = partial(self._accept_in_turn, listener, listener.handle_accept)
        signal.signal(signal.SIGTERM, partial(self._stop, listeners[0]))
        jobs.wake()  # for what was waiting when the server last stopped
        while self.alive:
            connections = sum(len(listener.active_channels) for listener in listeners)
            self.app.connections[self.seat] = min(connections, _ABSENT - 1)
            wasyncore.loop(timeout=1, map=channels, count=1)
        self._finish(listeners, channels)

    def _accept_in_turn(self, listener: BaseWSGIServer, accept: Callable[[], None]) -> None:
        """A client keeps its connection, so whichever process is quickest must not get them all."""
        connections, deadline = self.app.connections, time.monotonic() + _COURTESY_SECONDS
        while connections[self.seat] > min(connections[:]) and time.monotonic() < deadline:
            time.sleep(_GLANCE_SECONDS)
            if not select.select([listener.socket], [], [], 0)[0]:
                return
        accept()

    def _stop(self, listener: BaseWSGIServer, *signal: Any) -> None:
        self.alive = False
        listener.pull_trigger()

    def _finish(self, listeners: list[BaseWSGIServer], channels: dict[int, Any]) -> None:
        for listener in listeners:
            listener.accepting = False
        deadline = time.monotonic() + _STOP_SECONDS
        while time.monotonic() < deadline:
            wasyncore.loop(timeout=0.05, map=channels, count=1)
            clients = [client for listener in listeners for client in listener.active_channels.values()]
            if not any(client.requests or client.total_outbufs_len for client in clients):
                break
