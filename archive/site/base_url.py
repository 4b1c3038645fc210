"""TARIKH_BASE_URL as the settings read it, and static files under its prefix."""

import os
import re
from typing import NamedTuple

from django.contrib.staticfiles.storage import StaticFilesStorage
from django.core.exceptions import ImproperlyConfigured
from django.urls import get_script_prefix
from django.utils.encoding import iri_to_uri

_ADDRESS = re.compile(
    r"(?P<origin>https?://(?P<host>[a-z0-9.-]+|\[[0-9a-f:]+\])(:[0-9]{1,5})?)(?P<prefix>(/[\w~-][\w.~-]*)*)/?",
    re.ASCII | re.IGNORECASE,
)


class BaseUrl(NamedTuple):
    address: str = ""  # ends in a slash
    host: str = ""
    prefix: str = ""  # such as "/archive"


def from_environment() -> BaseUrl:
    text = os.environ.get("TARIKH_BASE_URL", "").strip()
    if not text:
        return BaseUrl()
    if not (parts := _ADDRESS.fullmatch(text)):
        raise ImproperlyConfigured(
            "TARIKH_BASE_URL must look like https://example.org/ or https://example.org/archive/, in ASCII."
        )
    return BaseUrl(f"{parts['origin'].lower()}{parts['prefix']}/", parts["host"].lower(), parts["prefix"])


class PrefixedStaticFiles(StaticFilesStorage):
    """Django fixes STATIC_URL at its first use, before any request has told it of a prefix."""

    def url(self, name: str | None) -> str:
        return iri_to_uri(get_script_prefix()) + super().url(name).removeprefix("/")
