from django.http import HttpRequest


def site(request: HttpRequest) -> dict[str, str]:
    """Puts the pages of the calendars app inside the archive's frame."""
    return {"base_template": "archive/base.html"}
