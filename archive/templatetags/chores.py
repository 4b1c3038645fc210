from typing import Any

from django import template

from archive.admin import first_page

register = template.Library()


@register.simple_tag(takes_context=True)
def chores(context: Any) -> list[first_page.Chore]:
    return first_page.chores(context["request"])
