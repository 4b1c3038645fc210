"""Settings for the baseline: the same site and search, but over a plain (earliest, latest) index."""

from django.core.signals import request_started

from archive.site.settings import *  # noqa: F403


def _near(start, end):
    """The few open ranges keep their own class, so that they cost both sides the same."""
    closed = f"{{earliest}} <= {end.jdn + end.slack} AND {{latest}} >= {start.jdn - start.slack}"
    return f"({closed}) OR {{width_class}} = 99"


def _use_plain_index(**signal):
    from archive.search import overlap

    overlap._near = _near


request_started.connect(_use_plain_index)
