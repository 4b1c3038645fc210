"""The one search behind the pages, the admin and the API."""

from django.db.models import QuerySet

from archive.models import Dating, Record
from archive.search.overlap import matching
from archive.search.query import Query, QueryError, read_query
from calendars.folding import fold

__all__ = ["Query", "QueryError", "read_query", "search"]


def search(records: QuerySet[Record], query: Query) -> QuerySet[Record]:
    """Narrow the records that the reader may see to those that answer the query."""
    if query.kind:
        records = records.filter(kind=query.kind)
    for word in fold(query.words).split():
        records = records.filter(search_text__contains=word)
    if query.start or query.end:
        datings = Dating.objects.filter(matching(query.start, query.end, query.certain))
        records = records.filter(pk__in=datings.values("record_id"))
    return records
