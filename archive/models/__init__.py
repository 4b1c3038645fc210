from archive.models.collection import Collection
from archive.models.dating import Dating
from archive.models.place import Place
from archive.models.record import Document, Event, Link, Record
from archive.models.revision import Revision
from archive.models.scan import Scan

__all__ = ["Collection", "Dating", "Document", "Event", "Link", "Place", "Record", "Revision", "Scan"]
