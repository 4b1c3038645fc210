"""The pages of long work: its progress, and what came of it."""

from typing import Any

from django.contrib import admin, messages
from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from archive import jobs
from archive.editing import selections
from archive.exchange.exporting import FORMATS
from archive.findings.running import find_dates
from archive.jobs import progress
from archive.jobs.kinds import exported_file
from archive.models import Job

QUICK_RECORDS = 200  # so few are changed within the request


def admin_page(request: HttpRequest, template: str, title: str, **context: Any) -> HttpResponse:
    context = {**admin.site.each_context(request), "title": title, **context}
    return render(request, f"admin/archive/{template}.html", context)


def start(
    request: HttpRequest, kind: str, title: Any, arguments: dict[str, Any], ids: list[int]
) -> HttpResponse:
    """Start a job and go to its page. The title takes the number of ids."""
    return redirect(
        "admin:archive_job", jobs.start(kind, title % len(ids), request.user, arguments, ids).token
    )


def change(request: HttpRequest, ids: list[int], values: dict[str, Any]) -> HttpResponse | None:
    """Give these values to a few records at once, or start a job for many and go to its page."""
    if len(ids) > QUICK_RECORDS:
        return start(request, "change", _("Changing %d records"), values, ids)
    messages.success(request, _("Records changed: %d.") % selections.change(ids, values, request.user))
    return None


def find_dates_in(request: HttpRequest, ids: list[int], apply: bool) -> HttpResponse:
    if len(ids) > QUICK_RECORDS:
        return start(request, "find_dates", _("Finding dates in %d records"), {"apply": apply}, ids)
    outcome = find_dates(ids, apply, request.user)
    if outcome.import_id:
        return redirect("admin:archive_import_report", outcome.import_id)
    messages.success(request, outcome.summary())
    return redirect("admin:archive_flaggeddating_changelist")


def own_jobs(request: HttpRequest) -> QuerySet[Job]:
    return Job.objects.filter(user=request.user.pk)


def job_page(request: HttpRequest, token: str) -> HttpResponse:
    job = get_object_or_404(own_jobs(request), token=token)
    state = jobs.state_of(job)
    if state == Job.State.DONE and job.kind == "preview":
        return redirect("admin:archive_import_confirm", job.arguments["upload"])
    if state == Job.State.DONE and "import" in job.result:
        return redirect("admin:archive_import_report", job.result["import"])
    done, total = progress.read(job)
    return admin_page(request, "job", job.title, job=job, state=state, done=done, total=total)


def job_file(request: HttpRequest, token: str) -> FileResponse:
    job = get_object_or_404(own_jobs(request), token=token, kind="export", state=Job.State.DONE)
    if not (path := exported_file(job)).exists():
        raise Http404
    return FileResponse(
        path.open("rb"), as_attachment=True, content_type=FORMATS[job.arguments["format"]].media_type
    )
