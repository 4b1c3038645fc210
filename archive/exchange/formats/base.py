"""The released path of `archive.exchange.base`."""

from archive.exchange.base import *  # noqa: F403
