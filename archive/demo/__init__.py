"""Records to try the archive on: real events and documents, and a family's papers that are made up."""

import tomllib
from importlib import resources
from typing import Any

from django.core.files.base import ContentFile
from django.db import models, transaction

from archive import history
from archive.images import storing
from archive.models import Collection, Dating, Link, Person, Place, Record, Revision

_COMMENT = "Demonstration data"
_FILES = ("records.toml", "made_up.toml")
_NOT_FIELDS = ("datings", "links", "place", "parent", "people", "sections", "scans")


@transaction.atomic
def load() -> int:
    """Returns how many records were added: none after the first time, even if they have been deleted."""
    if Revision.objects.filter(comment=_COMMENT).exists():
        return 0
    return sum(_load_collection(tomllib.loads(_read(name).decode())) for name in _FILES)


def _load_collection(data: dict[str, Any]) -> int:
    collection = _named(Collection, **data["collection"])
    places = {name: _named(Place, name=name, **values) for name, values in data["places"].items()}
    people = {key: _named(Person, **values) for key, values in data["people"].items()}
    taken = set(Record.objects.filter(identifier__startswith="demo-").values_list("identifier", flat=True))
    records = {}
    for key, values in data["records"].items():
        if f"demo-{key}" not in taken:
            records[key] = Record.objects.create(
                identifier=f"demo-{key}",
                collection=collection,
                place=places.get(values.get("place")),
                parent=_record(values["parent"]) if "parent" in values else None,
                published=True,
                **{name: value for name, value in values.items() if name not in _NOT_FIELDS},
            )
            _add_lists(records[key], values, people)
    for key, record in records.items():
        for target, relation in data["records"][key].get("links", {}).items():
            Link.objects.create(record=record, target=_record(target), relation=relation)
        history.commit(record, comment=_COMMENT)
    return len(records)


def _add_lists(record: Record, values: dict[str, Any], people: dict[str, Person]) -> None:
    usual_role = Dating.Role.OCCURRED if record.kind == Record.Kind.EVENT else Dating.Role.WRITTEN
    for dating in values["datings"]:
        Dating.objects.create(record=record, **{"role": usual_role, **dating})
    for key, role in values.get("people", {}).items():
        record.involvements.create(person=people[key], role=role)
    for label, text in values.get("sections", {}).items():
        record.sections.create(label=label, text=text)
    for name, caption in values.get("scans", {}).items():
        storing.stored(record, ContentFile(_read(name), name), caption).save()


def _read(name: str) -> bytes:
    return (resources.files(__name__) / name).read_bytes()


def _record(key: str) -> Record:
    return Record.objects.get(identifier=f"demo-{key}")


def _named(model: type[models.Model], name: str, **values: Any) -> Any:
    """The archive's own of that name, if it has one. People's names need not be unique."""
    instance = model._default_manager.filter(name=name).first()
    if instance is None:
        instance = model._default_manager.create(name=name, **values)
        history.commit(instance, comment=_COMMENT)
    return instance
