from django import template

from archive.models import Record, Scan

register = template.Library()


@register.filter
def thumbnail(record: Record) -> None:
    return None


@register.simple_tag
def scans_of(record: Record) -> list[Scan]:
    return record.loaded_scans if hasattr(record, "loaded_scans") else list(record.scans.all())
