"""OAI-PMH 2.0 with Dublin Core, so that aggregators can harvest the published records."""

from archive.oai.protocol import endpoint

__all__ = ["endpoint"]
