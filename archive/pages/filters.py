"""The facets that narrow a search, and the filters that are in force."""

from typing import Any, NamedTuple

from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from archive.models import Collection, Person, Place, Record
from archive.models.visibility import draft_kinds
from archive.pages.links import Parameters, search_url
from archive.search import Reader
from archive.search.authorities import visible_authorities
from archive.search.facets import Facets
from archive.search.filters import BY_ID
from archive.search.query import visible_choice_fields
from archive.text import languages
from calendars.web.language import current_language
from calendars.widgets import calendar_name

FILTER_LABELS = {
    "collection": _("Collection"),
    "type": _("Type"),
    "language": _("Language"),
    "place": _("Place"),
    "person": _("Person"),
    "subject": _("Subject"),
    "original_calendar": _("Original calendar"),
    "has_images": _("Images"),
    "kind": _("Kind"),
    "within": _("Part of"),
}
_AUTHORITIES: dict[str, type[Collection | Person | Place]] = {
    "collection": Collection,
    "person": Person,
    "place": Place,
}
_WORDS = {
    "has_images": {"yes": _("With images"), "no": _("Without images")},
    "kind": dict(Record.Kind.choices),
}
_IN_VIEW, _LISTED = 5, 20
_LONGEST_ID = 18


class Filter(NamedTuple):
    name: Any
    label: Any
    url: str  # of the search without it


def filter_labels(reader: Reader) -> dict[str, Any]:
    """The usual filters, and the archive's own that the reader may know of."""
    return FILTER_LABELS | visible_choice_fields(draft_kinds(reader))


def facet_groups(parameters: Parameters, facets: Facets, labels: dict[str, Any]) -> list[dict[str, Any]]:
    """Without those already chosen."""
    groups = []
    for name, label in labels.items():
        values = [
            {
                "label": _WORDS.get(name, {}).get(one.value, one.label),
                "count": one.count,
                "url": search_url(parameters, **{name: str(one.value)}),
            }
            for one in facets.groups.get(name, [])[:_LISTED]
        ]
        if values and name not in parameters:
            groups.append(
                {"name": name, "label": label, "first": values[:_IN_VIEW], "rest": values[_IN_VIEW:]}
            )
    return groups


def active_filters(reader: Reader, parameters: Parameters) -> list[Filter]:
    return [
        Filter(label, _shown(reader, name, parameters[name]), search_url(parameters, **{name: ""}))
        for name, label in filter_labels(reader).items()
        if name in parameters
    ]


def _shown(reader: Reader, name: str, value: str) -> Any:
    """An id stays a bare number unless the reader may know whose it is."""
    number = value.removeprefix(BY_ID)
    is_id = number.isdecimal() and len(number) <= _LONGEST_ID
    if name in _AUTHORITIES and is_id:
        known = visible_authorities(_AUTHORITIES[name], reader).values_list("name", flat=True)
        is_a_name = number == value and known.filter(name=value).exists()
        return value if is_a_name else known.filter(pk=int(number)).first() or value
    if name == "within" and is_id:
        return Record.objects.visible_to(reader).defer("search_text").filter(pk=int(number)).first() or value
    if name == "language":
        return languages.label(languages.usual_name(value), current_language())
    if name == "original_calendar":
        return calendar_name(value)
    return capfirst(_WORDS[name][value]) if name in _WORDS else value
