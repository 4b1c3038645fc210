"""Real events and documents, to try the archive on."""

import tomllib
from importlib import resources
from typing import Any

from django.db import models, transaction

from archive import history
from archive.models import Collection, Dating, Link, Place, Record, Revision

_COMMENT = "Demonstration data"


@transaction.atomic
def load() -> int:
    """Returns how many records were added: none after the first time, even if they have been deleted."""
    if Revision.objects.filter(comment=_COMMENT).exists():
        return 0
    data = tomllib.loads((resources.files(__name__) / "records.toml").read_text(encoding="utf-8"))
    collection = _named(Collection, **data["collection"])
    places = {name: _named(Place, name=name, **values) for name, values in data["places"].items()}
    taken = set(Record.objects.filter(identifier__startswith="demo-").values_list("identifier", flat=True))
    records = {}
    for key, values in data["records"].items():
        if f"demo-{key}" not in taken:
            fields = {
                name: value for name, value in values.items() if name not in ("datings", "links", "place")
            }
            records[key] = record = Record.objects.create(
                identifier=f"demo-{key}",
                collection=collection,
                place=places.get(values.get("place")),
                published=True,
                **fields,
            )
            role = Dating.Role.OCCURRED if record.kind == Record.Kind.EVENT else Dating.Role.WRITTEN
            for dating in values["datings"]:
                Dating.objects.create(record=record, **{"role": role, **dating})
    for key, record in records.items():
        for target, relation in data["records"][key].get("links", {}).items():
            Link.objects.create(
                record=record, target=Record.objects.get(identifier=f"demo-{target}"), relation=relation
            )
        history.commit(record, comment=_COMMENT)
    return len(records)


def _named(model: type[models.Model], name: str, **values: Any) -> Any:
    instance, created = model._default_manager.get_or_create(name=name, defaults=values)
    if created:
        history.commit(instance, comment=_COMMENT)
    return instance
