from archive.models.collection import Collection
from archive.models.dating import Dating, FlaggedDating
from archive.models.place import Place
from archive.models.record import Document, Event, Link, Record
from archive.models.request_count import RequestCount
from archive.models.revision import Revision
from archive.models.scan import Scan

__all__ = [
    "Collection",
    "Dating",
    "Document",
    "Event",
    "FlaggedDating",
    "Link",
    "Place",
    "Record",
    "RequestCount",
    "Revision",
    "Scan",
]
