"""The one rule of who may see what.

Those who may view or change a kind of record are its staff, and see all of every record of that kind. Anyone
else sees a record only if it is published and under no embargo, and then without its private sections and
fields, and with its scans as far as `scans_access` allows. `seen.py` applies the second half.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from django.db import models
from django.utils.translation import gettext_lazy as _

if TYPE_CHECKING:
    from django.contrib.auth.models import AnonymousUser, User

_OF_TARGET = "target__"
_IN_DATING = "record_"  # the prefix of a dating's own copies, where one flag stands for both conditions


class Kind(models.TextChoices):
    DOCUMENT = "document", _("document")
    EVENT = "event", _("event")


def may_view(user: User | AnonymousUser | None, model_name: str) -> bool:
    """Whether the user may view or change all objects of a model, as the admin asks it."""
    return user is not None and any(
        user.has_perm(f"archive.{action}_{model_name}") for action in ("view", "change")
    )


def draft_kinds(user: User | AnonymousUser | None) -> list[str]:
    """The kinds of record whose staff the user is."""
    return [kind for kind in Kind.values if may_view(user, kind)]


def visible_filter(user: User | AnonymousUser | None, prefix: str = "") -> models.Q:
    """The records that the user may see, as a filter."""
    kinds = draft_kinds(user)
    if len(kinds) == len(Kind.values):
        return models.Q()
    public = models.Q(**{f"{prefix}published": True})
    if prefix != _IN_DATING:
        public &= models.Q(**{f"{prefix}closed_until__isnull": True})
    return public | models.Q(**{f"{prefix}kind__in": kinds}) if kinds else public


def public_sql(prefix: str = "") -> str:
    """The condition that a visitor may see a record, for a prefix such as "r." or "d.record_"."""
    if prefix.endswith(_IN_DATING):
        return f"{prefix}published"
    return f"({prefix}published AND {prefix}closed_until IS NULL)"


def links_for(user: User | AnonymousUser | None) -> models.Q:
    """A link to a draft would give the draft away."""
    return visible_filter(user, _OF_TARGET)


def kinds_in(links_filter: models.Q) -> list[str]:
    """The `draft_kinds` of the user for whom `links_for` made this filter."""
    if not links_filter:
        return list(Kind.values)
    conditions: dict[str, list[str]] = dict(
        child for child in links_filter.children if isinstance(child, tuple)
    )
    return conditions.get(f"{_OF_TARGET}kind__in", [])


def of_the_record_itself(links_filter: models.Q) -> models.Q:
    """What a filter of links asks of their targets, as a filter of records: a parent is a link too."""
    conditions = []
    for child in links_filter.children:
        if isinstance(child, models.Q):
            conditions.append(of_the_record_itself(child))
        elif isinstance(child, tuple) and child[0].startswith(_OF_TARGET):
            conditions.append(models.Q((child[0].removeprefix(_OF_TARGET), child[1])))
    return models.Q(*conditions, _connector=links_filter.connector, _negated=links_filter.negated)
