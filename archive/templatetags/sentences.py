import unicodedata
from collections import Counter

from django import template

register = template.Library()


@register.filter
def direction(text: str) -> str:
    """By most of its letters. dir="auto" goes by the first, which may be the "f." of a folio."""
    letters = Counter(map(unicodedata.bidirectional, text))
    return "rtl" if letters["R"] + letters["AL"] > letters["L"] else "ltr"
