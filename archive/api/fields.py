"""Serializer fields."""

import math
from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

MAX_NESTING = 20


@extend_schema_field(
    {"type": "string", "nullable": True, "description": "By name; writing also takes its id."}
)
class NamedField(serializers.RelatedField[Any, Any, Any]):
    """A place or collection. It has to exist: a slip of spelling must not make a second one."""

    def to_representation(self, value: Any) -> str:
        return value.name

    def to_internal_value(self, data: Any) -> Any:
        known: Any = self.get_queryset()
        if type(data) is int:
            found = known.filter(pk=data).first()
        else:
            found = known.filter(name=serializers.CharField().run_validation(data)).first()
        if found is None:
            raise serializers.ValidationError(_("There is no “%(name)s”. Create it first.") % {"name": data})
        return found


def validate_storable(value: Any, depth: int = 0) -> None:
    """JSON that both databases can hold."""
    if depth > MAX_NESTING:
        raise serializers.ValidationError(_("Nest at most %(limit)d levels deep.") % {"limit": MAX_NESTING})
    if isinstance(value, str):
        serializers.CharField(allow_blank=True, trim_whitespace=False).run_validation(value)
    elif isinstance(value, float) and not math.isfinite(value):
        raise serializers.ValidationError(_("A number must be finite."))
    elif isinstance(value, dict | list):
        for item in [*value, *value.values()] if isinstance(value, dict) else value:
            validate_storable(item, depth + 1)
