"""What has been read once, kept on disk so that a slow format need not be parsed twice."""

import os
import pickle
import tempfile
import weakref
from collections.abc import Iterable, Iterator
from typing import Any, TypeVar

T = TypeVar("T")


class Spool:
    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile()  # noqa: SIM115 (closed when the spool goes)
        weakref.finalize(self, self._file.close)

    def end(self) -> int:
        return self._file.seek(0, os.SEEK_END)

    def keeping(self, items: Iterable[T]) -> Iterator[T]:
        """Each item is kept as it passes, and so before anything changes it."""
        for item in items:
            pickle.dump(item, self._file)
            yield item
        self._file.flush()

    def between(self, start: int, end: int) -> Iterator[Any]:
        self.end()  # forgets what is buffered, as a forked reader may have moved the file's position
        while start < end:
            self._file.seek(start)
            item = pickle.load(self._file)
            start = self._file.tell()
            yield item
