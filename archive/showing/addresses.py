"""The archive's public address, from which every absolute address that it hands out is made."""

from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest
from django.urls import get_script_prefix
from django.utils.encoding import iri_to_uri


def site_address(request: HttpRequest) -> str:
    """TARIKH_BASE_URL, or else the address that this request came to. It ends in a slash."""
    return _configured() or request.build_absolute_uri(get_script_prefix())


def absolute(request: HttpRequest, path: str) -> str:
    """The public address of a path from `reverse`, `get_absolute_url` or `request.get_full_path`."""
    return under(site_address(request), path)


def under(site: str, path: str) -> str:
    """As `absolute`, for a caller that has the site's address. Both hold the prefix, which is kept once."""
    return site + path.removeprefix(iri_to_uri(get_script_prefix()))


def site_name() -> str:
    """The host that names this archive in lasting identifiers. No request can change it."""
    hosts = [urlsplit(_configured()).hostname, *(host.lstrip(".") for host in settings.TARIKH_HOSTS)]
    return next((host for host in hosts if host and host != "*"), "localhost")


def _configured() -> str:
    return getattr(settings, "TARIKH_BASE_URL", "")
