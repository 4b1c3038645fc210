"""Publishing or withdrawing records offers to take their parts along."""

from django.contrib import messages
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST

from archive.admin import jobs
from archive.admin.previews import is_id
from archive.admin.review_groups import kinds_for
from archive.models import Record, bulk, tree


def offer(request: HttpRequest, ids: list[int], published: bool) -> None:
    """Show a button for those parts of these records that are not as they now are."""
    if left := set(_left_behind(request, ids, published)) - set(ids):
        wholes = set(Record.objects.filter(parent__in=bulk.among(ids)).values_list("parent", flat=True))
        context = {"count": len(left), "wholes": ",".join(map(str, sorted(wholes))), "published": published}
        messages.warning(request, render_to_string("admin/archive/parts_offer.html", context, request))


@require_POST
def take_along(request: HttpRequest) -> HttpResponse:
    if not (kinds := kinds_for(request, "change")):
        raise PermissionDenied
    wholes, published = request.POST.get("wholes", "").split(","), "publish" in request.POST
    if not all(map(is_id, wholes)):
        raise BadRequest
    ids = sorted(_left_behind(request, list(map(int, wholes)), published))
    kind = (
        Record.objects.filter(pk=wholes[0], kind__in=kinds).values_list("kind", flat=True).first() or kinds[0]
    )
    return jobs.change(request, ids, {"published": published}) or redirect(f"admin:archive_{kind}_changelist")


def _left_behind(request: HttpRequest, wholes: list[int], published: bool) -> list[int]:
    """Their parts at every level that the user may change, and that are not as asked."""
    others = Record.objects.filter(kind__in=kinds_for(request, "change"), published=not published)
    return list(others.filter(pk__in=bulk.among(tree.below(Record, wholes))).values_list("pk", flat=True))
