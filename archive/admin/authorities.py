"""Collections and places."""

from typing import Any

from django import forms
from django.contrib import admin
from django.utils.translation import gettext_lazy as _

from archive.admin.history import HistoryAdmin, VersionedForm
from archive.models import Collection, Place
from calendars import registry
from calendars.language import current_language
from calendars.names import names_in


def _regions() -> list[tuple[str, str]]:
    names = names_in(current_language()).regions
    return [("", "—"), *((region, names[region]) for region in registry.REGIONS)]


class PlaceForm(VersionedForm):
    region = forms.ChoiceField(
        label=_("Gregorian changeover"),
        choices=_regions,
        required=False,
        help_text=Place._meta.get_field("region").help_text,
    )


@admin.register(Collection)
class CollectionAdmin(HistoryAdmin):
    search_fields = ["name"]


@admin.register(Place)
class PlaceAdmin(HistoryAdmin):
    form: Any = PlaceForm
    list_display = ["name", "latitude", "longitude", "region"]
    search_fields = ["name", "other_names"]
