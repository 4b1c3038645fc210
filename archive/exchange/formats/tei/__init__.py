"""TEI manuscript descriptions."""

from archive.exchange.base import Format
from archive.exchange.formats.tei import reading, writing

FORMAT = Format(
    ("xml", "tei"),
    lambda glance: bool({"TEI", "TEI.2", "teiCorpus", "msDesc"} & set(glance.elements)),
    reading.open_tei,
    writing.write,
    "application/tei+xml; charset=utf-8",
)
