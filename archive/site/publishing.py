"""What every request does so that visitors see what they may, and no more."""

from django.http import HttpRequest, HttpResponse
from django.utils.cache import patch_cache_control

from archive import datestamps
from archive.dates import evidence
from archive.guards.middleware import Handler, has_credentials

_checked_on = 0  # the day on which this process last looked for embargoes that have run out


def ending_embargoes(get_response: Handler) -> Handler:
    """The day's first request opens what is due. Until one can, the records stay closed."""

    def middleware(request: HttpRequest) -> HttpResponse:
        global _checked_on
        if _checked_on != (today := evidence.today()) and datestamps.end_embargoes():
            _checked_on = today
        return get_response(request)

    return middleware


def nothing_kept_of_the_staff(get_response: Handler) -> Handler:
    """No cache may keep an answer to someone who is signed in, unless its view has said otherwise."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if not response.has_header("Cache-Control") and has_credentials(request):
            patch_cache_control(response, private=True, no_store=True)
        return response

    return middleware
