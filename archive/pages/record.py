"""A record's page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from archive.models import Record
from archive.models.record import links_for
from calendars import conversion
from calendars.language import current_language


@require_safe
def record_page(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(
        Record.objects.visible_to(request.user).with_parts(links_for(request.user)), pk=pk
    )
    language = current_language()
    datings = [
        {
            "dating": dating,
            "reading": dating.reading and conversion.describe(dating.reading, language),
            "dates": dating.reading and conversion.equivalents(dating.reading, None, language),
        }
        for dating in record.datings.all()
    ]
    may_edit = request.user.is_staff and request.user.has_perm(f"archive.change_{record.kind}")
    return render(
        request,
        "archive/record.html",
        {"record": record, "datings": datings, "extra": list(record.extra.items()), "may_edit": may_edit},
    )
