import pytest

import calendars
from archive.dates import evidence


@pytest.fixture
def travel(monkeypatch):
    """Make it another day: travel("2 January 2040")."""
    return lambda wording: monkeypatch.setattr(evidence, "today", lambda: calendars.parse(wording).latest)
