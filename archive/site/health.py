"""The route that a load balancer or monitor asks."""

from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from archive.models import Record


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    try:
        Record.objects.exists()
    except Error:
        return JsonResponse({"status": "database unavailable"}, status=503)
    return JsonResponse({"status": "ok"})
