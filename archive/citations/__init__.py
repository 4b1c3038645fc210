"""A record as a citation, in the formats of reference managers."""

from archive.citations.citation import Citation, cite
from archive.citations.formats import FORMATS, Format, meta_tags

__all__ = ["FORMATS", "Citation", "Format", "cite", "meta_tags"]
