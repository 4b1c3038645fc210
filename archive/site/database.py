"""Before anything is written to a database: can it hold an archive, and is it ours to write to?"""

import sqlite3
from contextlib import closing
from typing import Any

from django.apps import apps
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.db import DEFAULT_DB_ALIAS

LEAST_SQLITE = (3, 35)
LEAST_POSTGRESQL = (14,)
_SQLITE_FEATURES = {
    "FTS5": "CREATE VIRTUAL TABLE words USING fts5(text)",
    "JSON": "SELECT json('1')",
}
_OUR_MARKS = {"archive_record", "archive_dating"}  # every release has them
_NO_ONES = {"django_migrations", "spatial_ref_sys"}  # the latter comes with PostGIS, in some templates
_TABLES_NAMED = 3

_accepted: set[str] = set()


def on_connecting(connection: Any, **signal: Any) -> None:
    if connection.alias != DEFAULT_DB_ALIAS:
        return
    name = connection.settings_dict["NAME"]
    try:
        if name not in _accepted:
            _check_software(connection)
            _check_owner(connection)
            _accepted.add(name)
        if connection.vendor == "sqlite":  # only now, as this changes the file
            with connection.wrap_database_errors:
                connection.connection.execute("PRAGMA journal_mode=WAL")
    except Exception:
        connection.close()
        raise


def _check_software(connection: Any) -> None:
    is_sqlite = connection.vendor == "sqlite"
    found, least = connection.get_database_version(), LEAST_SQLITE if is_sqlite else LEAST_POSTGRESQL
    if found < least:
        raise ImproperlyConfigured(
            f"Tarikh needs {connection.display_name} {_dotted(least)} or later, and this is {_dotted(found)}."
        )
    if is_sqlite:
        _check_sqlite_features()
    elif (encoding := connection.connection.info.parameter_status("server_encoding")) != "UTF8":
        raise ImproperlyConfigured(
            f"The database's encoding is {encoding}, and Tarikh needs UTF8. "
            "Make one with `createdb --encoding UTF8 --template template0 NAME`."
        )


def _dotted(version: tuple[int, ...]) -> str:
    return ".".join(map(str, version))


def _check_sqlite_features() -> None:
    with closing(sqlite3.connect(":memory:")) as trial:
        for feature, statement in _SQLITE_FEATURES.items():
            try:
                trial.execute(statement)
            except sqlite3.OperationalError as error:
                raise ImproperlyConfigured(
                    f"This Python's SQLite was built without {feature}. Use another Python, or PostgreSQL."
                ) from error


def _check_owner(connection: Any) -> None:
    """A first start that was cut short has left some of our tables, but no user as yet."""
    tables = set(connection.introspection.table_names())
    if tables >= _OUR_MARKS or settings.TARIKH_SHARE_DATABASE:
        return
    ours = {model._meta.db_table for model in apps.get_models(include_auto_created=True)}
    foreign = tables - ours - _NO_ONES
    if "auth_user" in tables:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM auth_user LIMIT 1")
            foreign |= {"auth_user"} if cursor.fetchone() else set()
    if foreign:
        named = ", ".join(sorted(foreign)[:_TABLES_NAMED])
        raise ImproperlyConfigured(
            f"The database {connection.settings_dict['NAME']} holds another application's tables ({named}), "
            "so nothing was changed. Unset DATABASE_URL, or let it name an empty database. "
            "To put Tarikh beside them, set TARIKH_SHARE_DATABASE=1."
        )
