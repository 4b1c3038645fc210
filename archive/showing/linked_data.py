"""A record as JSON-LD, in schema.org's terms, with Dublin Core and OWL-Time for the dates."""

from typing import Any

from django.urls import reverse

from archive.images.pages import cover_of
from archive.models import Dating, Record
from archive.showing.addresses import under
from archive.text import languages, rights
from archive.text.language_tags import tag_of
from calendars import Reading, get, to_edtf

_CONTEXT = {
    "@vocab": "https://schema.org/",
    "dcterms": "http://purl.org/dc/terms/",
    "time": "http://www.w3.org/2006/time#",
    "edtf": "http://id.loc.gov/datatypes/edtf/",
    # Without these, a processor takes the addresses for text.
    "url": {"@type": "@id"},
    "image": {"@type": "@id"},
    "license": {"@type": "@id"},
    "dcterms:license": {"@type": "@id"},
}
_IMAGE_SIDE = 1200
_ROLE_PROPERTIES = {
    **{role: role for role in ("author", "creator", "translator", "editor")},
    "subject": "about",
    **dict.fromkeys(("mentioned", "owner", "donor", "recipient", "witness", "dedicatee"), "mentions"),
}


def linked_data(record: Any, site: str) -> dict[str, Any]:
    """The record must come from `with_parts`; `site` is the site's address, ending in a slash."""
    is_event = record.kind == Record.Kind.EVENT
    reading = record.preferred_dating and record.preferred_dating.reading
    first, last = _iso_days(reading) if reading else (None, None)
    place = record.place and _named("Place", record.place, site)
    if place and record.place.latitude is not None:
        place |= {"latitude": record.place.latitude, "longitude": record.place.longitude}
    data = {
        "@context": _CONTEXT,
        "@id": record.permalink(site),
        "@type": "Event" if is_event else "ArchiveComponent",
        "url": under(site, record.get_absolute_url()),
        "identifier": record.identifier,
        "name": str(record),
        "description": record.description,
        "inLanguage": _languages(record.language),
        "keywords": record.subjects,
        "dcterms:date": [_dating(dating) for dating in record.all_datings],
        "dcterms:relation": [{"@id": link.target.permalink(site)} for link in record.visible_links],
        "image": _images(record, site),
        "dcterms:isPartOf": record.visible_parent and {"@id": record.visible_parent.permalink(site)},
        **_people(record, site),
        **_rights(record.rights_in_force, is_event),
    }
    if is_event:
        data |= {"location": place, "startDate": first, "endDate": last}
    else:
        data |= {
            "locationCreated": place,
            "temporal": reading and to_edtf(reading),
            "genre": record.type,
            "text": record.transcription,
            "itemLocation": record.shelfmark,
            "holdingArchive": record.collection and record.collection.institution,
            "isPartOf": record.collection and _named("Collection", record.collection, site),
        }
    return {name: value for name, value in data.items() if value}


def _named(type: str, thing: Any, site: str) -> dict[str, Any]:
    """A person, place or collection, whose page is its id."""
    return {"@type": type, "@id": under(site, reverse(type.lower(), args=[thing.pk])), "name": thing.name}


def _rights(stated: str, is_event: bool) -> dict[str, str]:
    """To schema.org, an event has no licence."""
    terms = rights.described(stated)
    return {"dcterms:rights": terms.name, "dcterms:license" if is_event else "license": terms.address}


def _images(record: Any, site: str) -> list[str]:
    """Where no scan is a picture for the web, such as a TIFF, the first page stands in as a JPEG."""
    paths = [
        scan.get_absolute_url()
        for scan in record.loaded_scans
        if scan.shows_in_page and record.gives_originals
    ]
    if not paths and (cover := cover_of(record)):
        paths = [cover.url_within(_IMAGE_SIDE)]
    elsewhere = [image.url for image in record.loaded_images if image.kind == image.Kind.PICTURE]
    return [*(under(site, path) for path in paths), *elsewhere]


def _languages(listed: str) -> Any:
    """BCP 47 tags, and a named Language where there is none. One stands alone, and several in a list."""
    tags = {tag_of(name) or name: tag_of(name) for name in languages.listed(listed)}
    values = [tag or {"@type": "Language", "name": name} for name, tag in tags.items()]
    return values[0] if len(values) == 1 else values


def _people(record: Any, site: str) -> dict[str, list[dict[str, Any]]]:
    by_property: dict[str, list[dict[str, Any]]] = {}
    for one in record.loaded_involvements:
        person = _named("Person", one.person, site)
        by_property.setdefault(_ROLE_PROPERTIES.get(one.role, "contributor"), []).append(person)
    return by_property


def _dating(dating: Dating) -> dict[str, Any]:
    data = {"@type": "time:ProperInterval", "name": str(dating), "dcterms:source": dating.source}
    if reading := dating.reading:
        value = {"@type": "edtf:EDTF", "@value": to_edtf(reading)}
        return {name: text for name, text in data.items() if text} | {"dcterms:temporal": value}
    return {name: text for name, text in data.items() if text}


def _iso_days(reading: Reading) -> list[str | None]:
    """schema.org cannot say "give or take", so the margin goes into the ends."""
    gregorian = get("gregorian")
    days = [
        jdn and jdn + side * reading.margin for jdn, side in ((reading.earliest, -1), (reading.latest, 1))
    ]
    in_era = range(gregorian.to_jdn(1, 1, 1), gregorian.last_jdn)
    return [
        "{:04}-{:02}-{:02}".format(*gregorian.from_jdn(jdn)) if jdn and jdn in in_era else None
        for jdn in days
    ]
