"""The CSV of archival descriptions that AtoM (Access to Memory) exports."""

from archive.exchange.base import column_key

_LAYOUT = {
    "identifier": "legacyId",
    "parent": "parentId",
    "shelfmark": "identifier",
    "title": "title",
    "level": "levelOfDescription",
    "description": "scopeAndContent",
    "collection": "repository",
    "language": "language",
    "type": "genreAccessPoints",
    "published": "publicationStatus",
    "date": "eventDates",
    "not_before": "eventStartDates",
    "not_after": "eventEndDates",
    "place": "eventPlaces",
    "creator": "eventActors",
    "mentioned": "nameAccessPoints",
    "subjects": "subjectAccessPoints",
    "subjects 2": "placeAccessPoints",
    "physical_description": "extentAndMedium",
    "physical_description 2": "physicalCharacteristics",
    "provenance": "archivalHistory",
    "provenance 2": "acquisition",
    "biography": "eventActorHistories",
    "arrangement": "arrangement",
    "access": "accessConditions",
    "access 2": "reproductionConditions",
    "notes": "generalNote",
    "images": "digitalObjectURI",
}
# What its older releases call them.
_FORMER = {
    "date": "creationDates",
    "not_before": "creationDatesStart",
    "not_after": "creationDatesEnd",
    "creator": "creators",
    "biography": "creatorHistories",
}


def layout_of(columns: list[str]) -> dict[str, str]:
    """Nothing for any other table."""
    named = {column_key(column): column for column in columns}
    if "legacyid" not in named or not {"parentid", "levelofdescription", "qubitparentslug"} & named.keys():
        return {}
    keys = [(field, column_key(column)) for layout in (_FORMER, _LAYOUT) for field, column in layout.items()]
    return {field: named[key] for field, key in keys if key in named}
