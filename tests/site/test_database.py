"""What a start checks of the database, and what it repairs."""

import sqlite3
from contextlib import closing

import psycopg
import pytest
from django.contrib.auth.models import Group, Permission
from django.core.exceptions import ImproperlyConfigured
from django.db import connection
from django.db.models.signals import post_migrate
from django.test.utils import CaptureQueriesContext

from archive.models import Record
from archive.search import Query, search
from archive.site import database, setup
from tests.processes import POSTGRES, Site, scratch_database

sqlite_only = pytest.mark.skipif(bool(POSTGRES), reason="the tests are running on PostgreSQL")


class OtherApplication:
    def __init__(self, site):
        self.file = site.folder / "other.sqlite3"
        self.url = site.environment.setdefault("DATABASE_URL", f"sqlite:///{self.file}")

    def run(self, statement):
        with closing(psycopg.connect(self.url) if POSTGRES else sqlite3.connect(self.file)) as own:
            cursor = own.execute(statement)
            rows = cursor.fetchall() if cursor.description else None
            own.commit()
        return rows

    def state(self):
        if POSTGRES:
            return self.run("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")
        return self.file.read_bytes()


def test_no_command_writes_to_another_applications_database(site):
    other = OtherApplication(site)
    other.run("CREATE TABLE shop_order (id integer)")
    before = other.state()
    (site.folder / "in.csv").write_text("title,date\nDeed,471 AH\n")
    for command in (["import_records", "in.csv", "--dry-run"], ["migrate"], ["serve", "--port", "0"]):
        error = site.run(*command, status=1, timeout=60)
        assert "another application's tables (shop_order)" in error
        assert "Traceback" not in error
    assert other.state() == before


@pytest.mark.django_db
def test_whose_database_it_is(monkeypatch, settings, django_user_model):
    def check(*tables):
        monkeypatch.setattr(connection.introspection, "table_names", lambda: tables)
        database._check_owner(connection)

    check()
    check("django_migrations", "django_content_type", "auth_user")  # a first start, cut short
    check("archive_record", "archive_dating", "an_administrators_own")
    django_user_model.objects.create(username="of another Django site")
    with pytest.raises(ImproperlyConfigured, match="auth_user"):
        check("django_migrations", "auth_user")
    settings.TARIKH_SHARE_DATABASE = True
    check("shop_order")


@pytest.mark.django_db
def test_too_old_a_database_is_named(monkeypatch):
    found, least = ((13, 9), "PostgreSQL 14") if POSTGRES else ((3, 34, 1), "SQLite 3.35")
    monkeypatch.setattr(connection, "get_database_version", lambda: found)
    with pytest.raises(ImproperlyConfigured, match=f"needs {least} or later, and this is {found[0]}"):
        database._check_software(connection)


@pytest.mark.skipif(not POSTGRES, reason="the tests are running on SQLite")
def test_another_encoding_is_refused(tmp_path):
    with scratch_database("ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0") as url:
        assert "encoding is LATIN1, and Tarikh needs UTF8" in Site(tmp_path, url).run("imports", status=1)


@sqlite_only
def test_a_start_restores_the_word_index(make_record):
    record = make_record(title="Letter")
    with connection.cursor() as cursor:
        for (name,) in cursor.execute(
            "SELECT name FROM sqlite_master WHERE type = 'trigger' AND sql LIKE '%archive_words%'"
        ).fetchall():
            cursor.execute(f"DROP TRIGGER {name}")
    make_record(title="Deed")
    setup.migrate()
    record.title = "Another deed"
    record.save()
    assert search(Record.objects.all(), Query(words="deed")).count() == 2


@pytest.mark.parametrize("lost", [Group, Permission])
def test_a_start_restores_groups_and_permissions(db, lost):
    before = set(Permission.objects.values_list("codename"))
    lost.objects.all().delete()
    Group.objects.filter(name="editor").delete()
    setup.migrate()
    assert Group.objects.get(name="editor").permissions.filter(codename="import_records").exists()
    assert set(Permission.objects.values_list("codename")) == before


def test_a_start_finishes_one_that_was_stopped_and_otherwise_only_reads(db):
    runs = []

    def stop_the_first(**signal):
        runs.append(signal)
        if len(runs) == 1:
            raise KeyboardInterrupt

    Group.objects.all().delete()
    post_migrate.connect(stop_the_first, sender=Record._meta.app_config)
    try:
        with pytest.raises(KeyboardInterrupt):
            setup.migrate()
        setup.migrate()
        Group.objects.get(name="reader").permissions.clear()  # the administrator's right
        with CaptureQueriesContext(connection) as queries:
            setup.migrate()
    finally:
        post_migrate.disconnect(stop_the_first, sender=Record._meta.app_config)
    assert len(runs) == 2
    assert [one for one in queries if "INSERT" in one["sql"] and "IF NOT EXISTS" not in one["sql"]] == []
    assert not Group.objects.get(name="reader").permissions.exists()
