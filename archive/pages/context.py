from typing import Any

from django.http import HttpRequest
from django.urls import reverse
from django.utils.functional import SimpleLazyObject

from archive.models import Page, Site


def site(request: HttpRequest) -> dict[str, Any]:
    """Puts every page, those of the calendars app too, inside the archive's frame."""
    return {
        "base_template": "archive/base.html",
        "day_search_url": reverse("search"),
        "this_site": SimpleLazyObject(Site.current),
        "site_pages": Page.objects.filter(published=True),
    }
