"""A record as a manifest of the IIIF Presentation API 3.0."""

from html import escape
from typing import Any

from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext_noop

from archive.iiif import parameters, service
from archive.images.decoding import Size
from archive.images.direction import direction_of
from archive.images.pages import THUMBNAIL_SIDE, Download, Page
from archive.models import Record
from archive.showing.addresses import under
from archive.text import rights

CONTEXT = "http://iiif.io/api/presentation/3/context.json"
Json = dict[str, Any]


def manifest_of(record: Record, pages: list[Page], downloads: list[Download], site: str) -> Json:
    """`record` is loaded `with_parts`, and there is at least one page."""
    described: Json = {
        "summary": record.description and _texts(record.description),
        "metadata": [_pair(label, values) for label, values in _facts(record).items() if any(values)],
        "rendering": [_file(one, site) for one in downloads if not one.problem],
    }
    terms = rights.described(record.rights_in_force)
    holder = record.collection.institution if record.collection else ""
    if terms.name:
        described["rights"] = terms.address if terms.is_standard else ""  # IIIF allows no other address
        described["requiredStatement"] = _pair(gettext_noop("Rights"), [terms.name, holder])
    elif holder:
        described["requiredStatement"] = _pair(gettext_noop("Held by"), [holder])
    label = {"none": [str(record)]}
    data = under(site, reverse("api-record-detail", args=[record.pk]))
    return {
        "@context": CONTEXT,
        "id": under(site, reverse("iiif-manifest", args=[record.pk])),
        "type": "Manifest",
        "label": label,
        **{name: value for name, value in described.items() if value},
        "viewingDirection": direction_of(record),
        "thumbnail": [_thumbnail(pages[0], site)],
        "homepage": [{"id": record.permalink(site), "type": "Text", "label": label, "format": "text/html"}],
        "seeAlso": [{"id": data, "type": "Dataset", "format": "application/json"}],
        "items": [_canvas(page, number, site) for number, page in enumerate(pages, 1)],
    }


def _facts(record: Any) -> dict[str, list[str]]:
    """Dates are given as written. There is no navDate, which would pass one instant off as the date."""
    return {
        gettext_noop("Date"): [str(dating) for dating in record.all_datings],
        gettext_noop("People"): [one.person.name for one in record.loaded_involvements],
        gettext_noop("Place"): [record.place.name if record.place else ""],
        gettext_noop("Language"): [record.language],
        gettext_noop("Type"): [record.type],
        gettext_noop("Collection"): [record.collection.name if record.collection else ""],
        gettext_noop("Shelfmark"): [record.shelfmark],
        gettext_noop("Identifier"): [record.identifier],
    }


def _pair(label: str, values: list[str]) -> Json:
    with translation.override("fa"):
        persian = translation.gettext(label)
    return {"label": {"en": [label], "fa": [persian]}, "value": _texts(*dict.fromkeys(values))}


def _texts(*texts: str) -> Json:
    """Viewers take a value with a tag in it for HTML, so such a text is given as HTML that shows it."""
    return {"none": [f"<span>{escape(text)}</span>" if "<" in text else text for text in texts if text]}


def _file(download: Download, site: str) -> Json:
    scan = download.scan
    return {
        "id": under(site, scan.get_absolute_url()),
        "type": "Text",
        "label": {"none": [scan.caption or scan.format_name]},
        "format": scan.media_type,
    }


def _canvas(page: Page, number: int, site: str) -> Json:
    canvas = f"{under(site, page.service)}/canvas"
    painting = {
        "id": f"{canvas}/painting",
        "type": "Annotation",
        "motivation": "painting",
        "body": _image(page, f"{page.service}/full/max/0/default.jpg", parameters.largest(page.size), site),
        "target": canvas,
    }
    return {
        "id": canvas,
        "type": "Canvas",
        "label": {"none": [page.caption or str(number)]},
        **page.size._asdict(),
        "thumbnail": [_thumbnail(page, site)],
        "items": [{"id": f"{canvas}/annotations", "type": "AnnotationPage", "items": [painting]}],
    }


def _thumbnail(page: Page, site: str) -> Json:
    return _image(page, page.thumbnail, page.size.within(THUMBNAIL_SIDE), site)


def _image(page: Page, path: str, size: Size, site: str) -> Json:
    return {
        "id": under(site, path),
        "type": "Image",
        "format": "image/jpeg",
        **size._asdict(),
        "service": [service.reference(under(site, page.service))],
    }
