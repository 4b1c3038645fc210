"""Citations to download, and the unAPI service through which Zotero finds them."""

import re

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from archive.citations import FORMATS, cite
from archive.citations.formats import key
from archive.guards.errors import error_page
from archive.models import Record
from archive.models.record import links_for
from archive.showing.addresses import site_address


@require_safe
def download(request: HttpRequest, pk: int, format: str) -> HttpResponse:
    if format not in FORMATS:
        raise Http404
    records = Record.objects.visible_to(request.user).with_parts(links_for(request.user))
    citation, chosen = cite(get_object_or_404(records, pk=pk), site_address(request)), FORMATS[format]
    response = HttpResponse(chosen.write(citation), content_type=f"{chosen.media_type}; charset=utf-8")
    response["Content-Disposition"] = str(
        content_disposition_header(True, f"{key(citation)}.{chosen.ending}")
    )
    return response


@require_safe
def unapi(request: HttpRequest) -> HttpResponse:
    """The id is the record's number, since Zotero puts it into an address without escaping it."""
    id, format = request.GET.get("id"), request.GET.get("format")
    if id is not None:
        if not re.fullmatch("[0-9]{1,18}", id):
            raise Http404
        get_object_or_404(Record.objects.visible_to(request.user).only("pk"), pk=id)
    if id is None or format is None:
        context = {"id": id, "formats": FORMATS}
        return render(request, "archive/unapi.xml", context, "application/xml", 300 if id else 200)
    if format not in FORMATS:
        return error_page(request, 406, _("The formats are: %(names)s.") % {"names": ", ".join(FORMATS)})
    return download(request, int(id), format)
