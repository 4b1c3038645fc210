from typing import Any

from django import template

from archive.images.direction import RIGHT_TO_LEFT, direction_of
from archive.images.pages import TILE_SIDE, cover_of, scans_of, sort_out
from archive.models import Record

register = template.Library()


@register.filter
def thumbnail(record: Record) -> str:
    """The path of its first page's thumbnail, or nothing."""
    cover = cover_of(record)
    return cover.thumbnail if cover else ""


@register.simple_tag(takes_context=True)
def viewer_of(context: Any, record: Record | None) -> dict[str, Any]:
    """What parts/viewer.html shows. `?image=3` opens the third page."""
    if not (record and record.pk):
        return {}
    pages, downloads = sort_out(scans_of(record))
    if not pages:
        return {"downloads": downloads}
    asked = context["request"].GET.get("image", "") if "request" in context else ""
    numbers = {str(number): number for number in range(1, len(pages) + 1)}
    number = numbers.get(asked, 1)
    return {
        "pages": pages,
        "downloads": downloads,
        "page": pages[number - 1],
        "number": number,
        "previous": number - 1,
        "next": number + 1 if number < len(pages) else 0,
        "dir": "rtl" if direction_of(record) == RIGHT_TO_LEFT else "ltr",
        "tile": TILE_SIDE,
    }
