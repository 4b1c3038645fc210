"""Who may see a record."""

from __future__ import annotations

from typing import TYPE_CHECKING

from django.db import models
from django.utils.translation import gettext_lazy as _

if TYPE_CHECKING:
    from django.contrib.auth.models import AnonymousUser, User

_OF_TARGET = "target__"


class Kind(models.TextChoices):
    DOCUMENT = "document", _("document")
    EVENT = "event", _("event")


def draft_kinds(user: User | AnonymousUser | None) -> list[str]:
    """The kinds of record that the user may view or change, and so see before they are published."""
    return [
        kind
        for kind in Kind.values
        if user and (user.has_perm(f"archive.view_{kind}") or user.has_perm(f"archive.change_{kind}"))
    ]


def visible_filter(user: User | AnonymousUser | None, prefix: str = "") -> models.Q:
    kinds = draft_kinds(user)
    if len(kinds) == len(Kind.values):
        return models.Q()
    published = models.Q(**{f"{prefix}published": True})
    return published | models.Q(**{f"{prefix}kind__in": kinds}) if kinds else published


def links_for(user: User | AnonymousUser | None) -> models.Q:
    """A link to a draft would give the draft away."""
    return visible_filter(user, _OF_TARGET)


def of_the_record_itself(links_filter: models.Q) -> models.Q:
    """What a filter of links asks of their targets, as a filter of records: a parent is a link too."""
    conditions = []
    for child in links_filter.children:
        if isinstance(child, models.Q):
            conditions.append(of_the_record_itself(child))
        elif isinstance(child, tuple) and child[0].startswith(_OF_TARGET):
            conditions.append(models.Q((child[0].removeprefix(_OF_TARGET), child[1])))
    return models.Q(*conditions, _connector=links_filter.connector, _negated=links_filter.negated)
