"""The groups that a new archive starts with. Once made, they are the administrator's to change."""

from typing import Any

from django.apps import apps
from django.contrib.auth.management import create_permissions
from django.contrib.auth.models import Group, Permission
from django.db import connections, transaction

_CATALOGUE = ("document", "event", "collection", "place", "person")
_EVERYTHING = (*_CATALOGUE, "attestedmonthstart")
_READER = [f"view_{model}" for model in _EVERYTHING]
_CATALOGUER = [*_READER, *(f"{action}_{model}" for action in ("add", "change") for model in _CATALOGUE)]
_EDITOR = [f"{action}_{model}" for action in ("view", "add", "change", "delete") for model in _EVERYTHING]
_SITE = [
    f"{action}_{model}"
    for action in ("view", "add", "change", "delete")
    for model in ("site", "page", "field")
]
ROLES = {
    "reader": _READER,
    "cataloguer": _CATALOGUER,
    "editor": [*_EDITOR, "import_records"],
    "manager": [*_EDITOR, "import_records", *_SITE],
}


def create_groups(using: str, **signal: Any) -> None:
    if Group._meta.db_table not in connections[using].introspection.table_names():
        return
    for label in ("archive", "calendars"):  # Django makes these too, but perhaps after this runs
        create_permissions(apps.get_app_config(label), verbosity=0, using=using)
    with transaction.atomic(using):  # or a start that is killed could leave a group empty for good
        for name, codenames in ROLES.items():
            group, created = Group.objects.using(using).get_or_create(name=name)
            if created:
                group.permissions.set(Permission.objects.using(using).filter(codename__in=codenames))
