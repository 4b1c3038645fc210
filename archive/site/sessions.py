"""Sessions as files, for SQLite. See `archive.site.signing_in`."""

import errno
import os

from django.contrib.sessions.backends import file

from archive.guards import disk


class SessionStore(file.SessionStore):
    def save(self, must_create: bool = False) -> None:
        """Django says nothing if it cannot write one, and whoever signed in would just see the form again."""
        super().save(must_create)
        if disk.home_is_full() and self.items() and not self.load():
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
