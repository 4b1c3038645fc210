"""Counts that all processes on this machine share, in a small file that each maps into its memory.

Counting takes some microseconds and no system call. No lock spans the processes, so of two counts in the
very same instant one may be lost, which a limit on requests can bear.
"""

import hashlib
import mmap
import socket
import struct
import threading
from functools import cache
from pathlib import Path

from django.conf import settings
from django.utils.text import slugify

_SLOT = struct.Struct("=QII")  # whose it is, when it ends, and the count
_SLOTS = 2**14
_NEIGHBOURS = 8  # the slots among which a key may have its own
_BYTES = (_SLOTS + _NEIGHBOURS) * _SLOT.size

_lock = threading.Lock()


def add(key: str, now: float, until: float, amount: int = 1) -> int:
    """The new count. It is forgotten at the time `until`."""
    owner = _owner(key)
    with _lock:
        offset, count = _find(owner, now)
        _SLOT.pack_into(table(), offset, owner, int(until), count + amount)
    return count + amount


def get(key: str, now: float) -> int:
    with _lock:
        return _find(_owner(key), now)[1]


def _owner(key: str) -> int:
    """With the secret key, so that no one can choose a name that takes another's slot."""
    text = f"{settings.SECRET_KEY} {key}".encode(errors="replace")
    return int.from_bytes(hashlib.blake2b(text, digest_size=8).digest())


def _find(owner: int, now: float) -> tuple[int, int]:
    """The offset and count of its slot. A newcomer gets the slot with the least to lose."""
    first, others = owner % _SLOTS, []
    for offset in range(first * _SLOT.size, (first + _NEIGHBOURS) * _SLOT.size, _SLOT.size):
        holder, until, count = _SLOT.unpack_from(table(), offset)
        count = count if now < until else 0
        if holder == owner:
            return offset, count
        others.append((count, offset))
    return min(others)[1], 0


@cache
def table() -> mmap.mmap:
    """A file for each machine, as memory is not shared over a network."""
    path = Path(settings.TARIKH_HOME) / f"counts-{slugify(socket.gethostname())}"
    try:
        with path.open("a+b") as file:
            # Written out, because on a full disk the first touch of a hole would kill the process.
            file.write(bytes(max(_BYTES - path.stat().st_size, 0)))
            file.flush()
            return mmap.mmap(file.fileno(), _BYTES)
    except OSError:
        return mmap.mmap(-1, _BYTES)  # still shared with the processes that this one starts
