"""Every answer first asks whether this visitor may see the record. No shared cache may keep one."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.utils.cache import get_conditional_response, patch_cache_control, patch_vary_headers
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from archive.iiif import manifest, parameters, service
from archive.images.allowed import with_scans_for
from archive.images.errors import BusyError, Fault, ImageError
from archive.images.pages import Page, key_of, pages_in, scans_of, sort_out
from archive.models import Record
from archive.models.record import links_for
from archive.showing.addresses import absolute, site_address

View = Callable[..., HttpResponse]

_BROWSER_SECONDS = 600  # as for the scan's own file
_RETRY_SECONDS = 5
_PICTURE_POLICY = "default-src 'none'; style-src 'unsafe-inline'"  # a browser styles a picture opened alone


def _of_a_record(view: View) -> View:
    """Calls the view with the record, and answers faults in plain text that any site may read."""

    @require_safe
    @wraps(view)
    def answer(request: HttpRequest, pk: int, **path: str) -> HttpResponse:
        may_be_kept = False
        try:
            record = with_scans_for(request.user, pk=pk)
            response = view(request, record, **path)
            may_be_kept = record.has_open_scans and response.has_header("ETag")
        except Http404:
            response = _refusal(404, _("There is no such image."))
        except parameters.ParameterError as error:
            response = _refusal(400, str(error))
        except ImageError as error:
            response = _refusal(404 if error.fault == Fault.MISSING else 422, str(error))
        except BusyError:
            response = _refusal(503, _("The server is busy with other images. Try again in a moment."))
            response["Retry-After"] = _RETRY_SECONDS
        keeping = {"max_age": _BROWSER_SECONDS} if may_be_kept else {"no_store": True}
        patch_cache_control(response, private=True, **keeping)
        response["Access-Control-Allow-Origin"] = "*"  # which browsers honour only without cookies
        return response

    return answer


@_of_a_record
def record_manifest(request: HttpRequest, record: Record) -> HttpResponse:
    record = Record.objects.with_parts(links_for(request.user)).get(pk=record.pk)
    pages, downloads = sort_out(scans_of(record))
    if not pages:
        raise Http404
    return _linked_data(request, manifest.manifest_of(record, pages, downloads, site_address(request)))


@_of_a_record
def image_service(request: HttpRequest, record: Record, name: str) -> HttpResponse:
    address = absolute(request, _page(record, name).service)
    return HttpResponseRedirect(f"{address}/info.json", status=303)


@_of_a_record
def image_information(request: HttpRequest, record: Record, name: str) -> HttpResponse:
    page = _page(record, name)
    return _linked_data(request, service.information(page, absolute(request, page.service)))


@_of_a_record
def image(
    request: HttpRequest, record: Record, name: str, region: str, size: str, rotation: str, file: str
) -> HttpResponse:
    page = _page(record, name)
    asked = parameters.read(page.size, region, size, rotation, file)
    tag = f'W/"{page.stamp}-{page.size.width}"'
    response = get_conditional_response(request, etag=tag) or HttpResponse(
        service.picture(page, asked), content_type=parameters.FORMATS[asked.format]
    )
    response["ETag"] = tag
    response["Content-Security-Policy"] = _PICTURE_POLICY
    response["Link"] = f'<{service.PROFILE}>;rel="profile"'
    return response


def _page(record: Record, name: str) -> Page:
    key = name.partition("-")[0]
    scan = next((one for one in record.scans.all() if key_of(one) == key), None)
    for page in pages_in(scan) if scan else ():
        if page.name == name:
            return page
    raise Http404


def _linked_data(request: HttpRequest, data: dict[str, Any]) -> HttpResponse:
    is_asked_for = "application/ld+json" in request.headers.get("Accept", "")
    media_type = f'application/ld+json;profile="{data["@context"]}"' if is_asked_for else "application/json"
    response = JsonResponse(data, content_type=media_type, json_dumps_params={"ensure_ascii": False})
    patch_vary_headers(response, ["Accept"])
    return response


def _refusal(status: int, text: str) -> HttpResponse:
    return HttpResponse(text, status=status, content_type="text/plain; charset=utf-8")
