"""The language in which Django is answering."""

from django.utils import translation


def current_language() -> str:
    return translation.get_language() or "en"


def everyday_calendar() -> str:
    return "solar-hijri" if current_language().startswith("fa") else "christian"
