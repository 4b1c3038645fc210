"""What changed between two states, in words."""

import json
from collections.abc import Iterator
from itertools import zip_longest
from typing import Any, NamedTuple

from django.db import models
from django.utils.translation import gettext as _

from archive import history
from calendars.templatetags.calendars import digits


class Difference(NamedTuple):
    label: str
    before: str
    after: str


def differences(model: type[models.Model], before: history.State, after: history.State) -> list[Difference]:
    found = list(_own_differences(model, before, after))
    for name, part in history.PARTS.items():
        pairs: Any = zip_longest(before.get(name, ()), after.get(name, ()), fillvalue={})
        for number, (old, new) in enumerate(pairs, 1):
            prefix = f"{part._meta.verbose_name} {digits(number)}: "
            found += [one._replace(label=prefix + one.label) for one in _own_differences(part, old, new)]
    return found


def _own_differences(
    model: type[models.Model], before: history.State, after: history.State
) -> Iterator[Difference]:
    for field in model._meta.concrete_fields:
        old, new = before.get(field.attname), after.get(field.attname)
        if field.name == "extra":
            old, new = old or {}, new or {}
            changed = (name for name in old | new if old.get(name) != new.get(name))
            yield from (
                Difference(name, _shown(field, old.get(name)), _shown(field, new.get(name)))
                for name in changed
            )
        elif field.editable and old != new and (old or new):
            yield Difference(str(field.verbose_name), _shown(field, old), _shown(field, new))


def _shown(field: "models.Field[Any, Any]", value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, dict | list):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(field, models.ForeignKey):
        return str(field.related_model._default_manager.filter(pk=value).first() or f"#{value}")
    return str(dict(field.flatchoices).get(value, value))
