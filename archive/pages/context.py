from django.http import HttpRequest
from django.urls import reverse


def site(request: HttpRequest) -> dict[str, str]:
    """Puts the pages of the calendars app inside the archive's frame, with links to its records."""
    return {"base_template": "archive/base.html", "day_search_url": reverse("search")}
