"""Settings for the baseline: the same site and search, but over a plain (earliest, latest) index."""

from django.core.signals import request_started

from archive.site.settings import *  # noqa: F403


def index_rows(start, end):
    """The few open ranges keep their own class, so that they cost both sides the same."""
    from archive.search.overlap import INDEXED

    select = f"SELECT {', '.join(INDEXED)} FROM archive_dating WHERE"
    closed = f"earliest <= {end.jdn + end.slack} AND latest >= {start.jdn - start.slack}"
    return f"{select} {closed} UNION ALL {select} width_class = 99"


def _use_plain_index(**signal):
    from archive.search import overlap

    overlap.index_rows = index_rows


request_started.connect(_use_plain_index)
