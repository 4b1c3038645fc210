import gc

import pytest
from django.contrib.auth.models import Permission, User
from hypothesis import settings
from rest_framework.test import APIClient

from archive import history
from archive.dates import evidence
from archive.models import Dating, Record
from calendars.models.stored_tables import STORED
from tests.processes import Site, scratch_database

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")
gc.set_threshold(20_000)  # as the command does: at the usual 700, much of a run goes on collecting
PLAIN_CORE = {"finding", "methods", "parsing", "systems"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        folder = item.path.parent
        if folder.parent.name == "calendars" and folder.name in PLAIN_CORE and "db" not in item.fixturenames:
            item.add_marker("plain")


@pytest.fixture(autouse=True)
def _forget_tables():
    """A test's rollback sends no signal."""
    STORED.forget()


@pytest.fixture(autouse=True)
def _embargoes_are_checked(monkeypatch):
    """So that a test's queries do not depend on whether it makes the day's first request."""
    monkeypatch.setattr("archive.site.publishing._checked_on", evidence.today())


@pytest.fixture
def make_record(db):
    """A published record: make_record("9 Ramadan 471", {"text": "1079", "calendar": "julian"}, title=…)."""

    def make(*datings, **fields):
        record = Record.objects.create(**{"title": "A record", "published": True, **fields})
        for dating in datings:
            Dating.objects.create(record=record, **({"text": dating} if isinstance(dating, str) else dating))
        history.commit(record)
        return record

    return make


@pytest.fixture
def make_user(db):
    """A staff user with these permissions: make_user("add_document")."""

    def make(*permissions):
        user = User.objects.create_user(f"user{User.objects.count()}", is_staff=True)
        user.user_permissions.set([Permission.objects.get(codename=name) for name in permissions])
        return user

    return make


@pytest.fixture
def api(db):
    return APIClient()


@pytest.fixture
def site(tmp_path):
    """A new, empty installation, on the kind of database that the tests run on."""
    with scratch_database() as url:
        yield Site(tmp_path, url)
