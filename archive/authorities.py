"""Which places and collections a reader may know of."""

from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet

from archive.models import Collection, Dating, Place, Record
from archive.models.record import visible_filter
from archive.search import Reader


def visible_authorities(model: type[Collection | Place], reader: Reader) -> QuerySet[Any]:
    """One that only drafts name would give them away."""
    name = model._meta.model_name or ""
    if reader and any(reader.has_perm(f"archive.{action}_{name}") for action in ("view", "change")):
        return model.objects.all()

    def used(visible: Q, visible_datings: Q) -> Q:
        condition = Q(Exists(Record.objects.filter(visible, **{name: OuterRef("pk")})))
        datings = Dating.objects.filter(visible_datings, place=OuterRef("pk"))
        return condition | Q(Exists(datings)) if model is Place else condition

    return model.objects.filter(
        used(visible_filter(reader), visible_filter(reader, "record_")) | ~used(Q(), Q())
    )
