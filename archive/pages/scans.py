"""Scans, served to whoever may have them, and never as active content."""

from django.http import FileResponse, Http404, HttpRequest
from django.utils.cache import patch_cache_control
from django.views.decorators.http import require_safe

from archive.images.allowed import with_scans_for

_BROWSER_SECONDS = 600


@require_safe
def scan_file(request: HttpRequest, name: str) -> FileResponse:
    if not name.isprintable():
        raise Http404
    record = with_scans_for(request.user, scans__file=name)
    scan = record.scans.filter(file=name).first()
    if not (scan and record.gives_originals and scan.file.storage.exists(name)):
        raise Http404
    response = FileResponse(
        scan.file.open(), content_type=scan.media_type, as_attachment=not scan.shows_in_page
    )
    response["Content-Security-Policy"] = "default-src 'none'; sandbox"
    keeping = {"max_age": _BROWSER_SECONDS} if record.has_open_scans else {"no_store": True}
    patch_cache_control(response, private=True, **keeping)
    return response
