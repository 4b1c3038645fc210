"""Downloads of a search."""

import threading
import weakref
from collections.abc import Callable, Iterator

from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponseBase, StreamingHttpResponse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from archive.exchange.base import CannotWrite
from archive.exchange.exporting import FORMATS, export, export_ids
from archive.exchange.formats.xlsx import MAX_ROWS as MAX_XLSX_ROWS
from archive.guards import budget
from archive.guards.errors import error_page, try_later
from archive.models import Record
from archive.models.record import links_for
from archive.search import QueryError, read_query, search

MAX_FOR_VISITORS = 10_000
MAX_WITHOUT_A_TURN = 200  # records, which take no longer than a page
_RETRY_SECONDS = 10

# One long download at a time in each process, and visitors never keep the staff from theirs.
_visitors_turn, _staff_turn = threading.Lock(), threading.Lock()


@require_safe
def export_search(request: HttpRequest, format: str) -> HttpResponseBase:
    try:
        return download(
            request,
            search(Record.objects.visible_to(request.user), read_query(request.GET), request.user),
            format,
        )
    except QueryError as error:
        return error_page(request, 400, str(error))


def download(request: HttpRequest, records: QuerySet[Record], format: str) -> HttpResponseBase:
    if format not in FORMATS:
        raise Http404
    is_staff, links = request.user.is_staff, links_for(request.user)
    if is_staff:
        limit = MAX_XLSX_ROWS if format == "xlsx" else None
        is_too_long = limit and records.order_by()[limit:].exists()
        is_long = records.order_by()[MAX_WITHOUT_A_TURN:].exists()
    else:  # the search is made here and once, within the visitor's budget
        limit = MAX_FOR_VISITORS
        ids = sorted(records.order_by().values_list("pk", flat=True)[: limit + 1])
        is_too_long, is_long = len(ids) > limit, len(ids) > MAX_WITHOUT_A_TURN
    if is_too_long:
        message = _("This download can hold at most %(limit)d records. Narrow the search, or use the API.")
        return error_page(request, 400, message % {"limit": limit})
    budget.lift(request)
    pieces = export(records, format, links) if is_staff else export_ids(ids, format, links, int)
    if not is_long:
        return _response(request, _Download(pieces), format)
    turn = _staff_turn if is_staff else _visitors_turn
    if not turn.acquire(blocking=False):
        message = _("The server is busy with another long download. Try again shortly.")
        return try_later(request, 503, message, _RETRY_SECONDS)
    return _response(request, _Download(pieces, turn.release), format)


class _Download:
    """Gives up its turn when it ends, fails or is dropped. A generator that never began could not."""

    def __init__(self, pieces: Iterator[bytes], when_over: Callable[[], object] = int) -> None:
        self._pieces, self._first = pieces, b""
        self.close = weakref.finalize(self, when_over)

    def begin(self) -> None:
        """What cannot be written shows before the first piece, while there is still time to say so."""
        try:
            self._first = next(self._pieces, b"")
        except BaseException:
            self.close()
            raise

    def __iter__(self) -> Iterator[bytes]:
        try:
            yield self._first
            yield from self._pieces
        finally:
            self.close()


def _response(request: HttpRequest, content: _Download, format: str) -> HttpResponseBase:
    try:
        content.begin()
    except CannotWrite as error:
        return error_page(request, 400, str(error))
    return StreamingHttpResponse(
        content,
        content_type=FORMATS[format].media_type,
        headers={"Content-Disposition": f'attachment; filename="tarikh.{FORMATS[format].suffix}"'},
    )
