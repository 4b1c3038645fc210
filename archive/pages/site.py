"""The archive's own pages, its logo and its colour."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from archive.models import Page, Site
from archive.models.visibility import may_view
from archive.showing import colours

_kept = cache_control(public=True, max_age=24 * 3600)  # the pages ask for each new one by a new address


@require_safe
def own_page(request: HttpRequest, slug: str) -> HttpResponse:
    pages = Page.objects.all() if may_view(request.user, "page") else Page.objects.filter(published=True)
    if "\0" in slug:
        raise Http404
    return render(request, "archive/page.html", {"page": get_object_or_404(pages, slug=slug)})


@require_safe
@_kept
def logo(request: HttpRequest) -> HttpResponse:
    if not (picture := Site.objects.values_list("logo", flat=True).first()):
        raise Http404
    return HttpResponse(bytes(picture), content_type="image/png")


@require_safe
@_kept
def stylesheet(request: HttpRequest) -> HttpResponse:
    return HttpResponse(colours.stylesheet(Site.current().colour), content_type="text/css")
