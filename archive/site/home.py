"""The data folder, and what the settings take from it."""

import os
import secrets
import sys
import tempfile
from importlib import import_module
from pathlib import Path
from typing import Any

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

SQLITE_FILE = "tarikh.sqlite3"
_SETTINGS = "archive.site.settings"


def choose_settings() -> str:
    """DJANGO_SETTINGS_MODULE counts if it builds on our settings. Otherwise it is another project's."""
    named = os.environ.get("DJANGO_SETTINGS_MODULE")
    chosen = named if named and _builds_on_ours(named) else _SETTINGS
    os.environ["DJANGO_SETTINGS_MODULE"] = chosen
    return chosen


def _builds_on_ours(module: str) -> bool:
    environment = dict(os.environ)
    try:
        if hasattr(import_module(module), "TARIKH_HOME"):
            return True
    except Exception:
        if _SETTINGS in sys.modules:  # it does, and has a fault that its author must see
            raise
    os.environ.clear()  # of whatever it has loaded, such as its own DATABASE_URL
    os.environ.update(environment)
    return False


def folder() -> Path:
    path = Path(os.environ.get("TARIKH_HOME") or "~/.tarikh").expanduser().resolve()
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(f"TARIKH_HOME cannot be the folder {path}: {error.strerror}.") from error
    return path


def subfolder(home: Path, name: str) -> str:
    try:
        (home / name).mkdir(mode=0o700, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(f"The folder {home / name} cannot be made: {error.strerror}.") from error
    return str(home / name)


def secret_key(home: Path) -> str:
    """Made on the first start. Of several workers starting at once, the first to finish decides."""
    path = home / "secret_key"
    try:
        if not path.exists():
            with tempfile.TemporaryDirectory(dir=home) as folder:
                (draft := Path(folder) / path.name).touch(mode=0o600)
                draft.write_text(secrets.token_urlsafe(50))
                _publish(draft, path)
        return path.read_text().strip()
    except OSError as error:
        raise ImproperlyConfigured(f"The secret key {path} cannot be used: {error.strerror}.") from error


def _publish(draft: Path, path: Path) -> None:
    try:
        os.link(draft, path)
    except FileExistsError:
        pass
    except OSError:  # a file system without hard links
        draft.replace(path)


def whole_number(name: str, default: int) -> int:
    text = os.environ.get(name) or str(default)
    if not text.isdecimal():
        raise ImproperlyConfigured(f"{name} must be a whole number.")
    return int(text)


def switch(name: str) -> bool:
    text = os.environ.get(name, "").lower()
    if text not in ("", "0", "false", "1", "true"):
        raise ImproperlyConfigured(f"{name} must be 1 or 0.")
    return text in ("1", "true")


def database(home: Path) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL")
    try:
        config: dict[str, Any] = dict(dj_database_url.parse(url or "sqlite://"))
    except ValueError as error:  # its message is left out, as it may quote the password
        raise ImproperlyConfigured(
            "DATABASE_URL must look like postgres://user:password@host/name."
        ) from error
    if config["ENGINE"].endswith("sqlite3"):
        config["NAME"] = config["NAME"] if url else str(home / SQLITE_FILE)
        # Writers queue for the lock as they begin, where they can wait, and never block readers:
        # archive.site.database turns the write-ahead log on.
        config["OPTIONS"] = {
            "transaction_mode": "IMMEDIATE",
            "timeout": 60,
            "init_command": "PRAGMA journal_size_limit=64000000; PRAGMA cache_size=-16000",
        }
    elif config["ENGINE"].endswith("postgresql"):
        config["ENGINE"] = "archive.site.postgresql"
        config["OPTIONS"] = {"connect_timeout": 5, **config.get("OPTIONS", {})}
    else:
        raise ImproperlyConfigured("DATABASE_URL must name a PostgreSQL database.")
    return {**config, "CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
