"""Finding aids in EAD 2002 and EAD3. Tarikh writes EAD 2002."""

from archive.exchange.base import Format
from archive.exchange.formats.ead import reading, writing

FORMAT = Format(
    ("xml", "ead"),
    lambda glance: "ead" in glance.elements,
    reading.open_ead,
    writing.write,
    "application/xml; charset=utf-8",
)
