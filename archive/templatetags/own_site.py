"""{% load own_site %}: the texts that the archive has written for its site."""

from django import template
from django.utils.safestring import SafeString
from markdown_it import MarkdownIt

from archive.models.site import InEachLanguage

register = template.Library()

# This preset shows HTML as text, and leaves a link as text if its address could run a script.
_MARKDOWN = MarkdownIt("js-default", {"breaks": True})


@register.filter
def worded(owner: InEachLanguage | None, name: str) -> str:
    return owner.worded(name) if owner else ""


@register.filter
def markdown(text: str) -> SafeString:
    return SafeString(_MARKDOWN.render(text))
