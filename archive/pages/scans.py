"""Scans, served to whoever may see their record, and never as active content."""

from django.http import FileResponse, Http404, HttpRequest
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from archive.models import Scan
from archive.models.record import visible_filter


@require_safe
@cache_control(private=True, max_age=600)
def scan_file(request: HttpRequest, name: str) -> FileResponse:
    scans = Scan.objects.filter(visible_filter(request.user, "record__"))
    scan = scans.filter(file=name).first() if name.isprintable() else None
    if scan is None or not scan.file.storage.exists(name):
        raise Http404
    response = FileResponse(
        scan.file.open(), content_type=scan.media_type, as_attachment=not scan.shows_in_page
    )
    response["Content-Security-Policy"] = "default-src 'none'; sandbox"
    return response
