"""A record's people, sections and images held elsewhere, as the API reads and writes them."""

from typing import Any

from rest_framework import serializers

from archive.models import Involvement, Person, Record, RemoteImage, Section
from archive.search.authorities import visible_authorities


class VisiblePerson(serializers.PrimaryKeyRelatedField[Person]):
    def get_queryset(self) -> Any:
        return visible_authorities(Person, self.context["request"].user)


class VisibleRecord(serializers.PrimaryKeyRelatedField[Record]):
    def get_queryset(self) -> Any:
        return Record.objects.visible_to(self.context["request"].user)


def _id() -> serializers.IntegerField:
    return serializers.IntegerField(min_value=1, max_value=2**63 - 1)


def parent_field() -> VisibleRecord:
    return VisibleRecord(
        pk_field=_id(), required=False, allow_null=True, help_text="The id of the record that it is part of."
    )


class InvolvementSerializer(serializers.ModelSerializer[Involvement]):
    id = VisiblePerson(source="person", pk_field=_id(), help_text="Of the person.")
    name = serializers.CharField(source="person.name", read_only=True)

    class Meta:
        model = Involvement
        fields = ["id", "name", "role", "written_as"]


class SectionSerializer(serializers.ModelSerializer[Section]):
    class Meta:
        model = Section
        fields = ["label", "text"]


class RemoteImageSerializer(serializers.ModelSerializer[RemoteImage]):
    class Meta:
        model = RemoteImage
        fields = ["url", "kind", "caption"]


def checked(serializer: type[serializers.ModelSerializer[Any]], items: Any, context: Any) -> Any:
    """A list is replaced whole, so its items need their required fields even in a PATCH."""
    whole = serializer(data=items, many=True, context=context)
    whole.is_valid(raise_exception=True)
    return whole.validated_data


def replace(record: Record, name: str, items: list[dict[str, Any]]) -> None:
    stored = getattr(record, name)
    stored.all().delete()
    parts = [stored.model(record=record, **item) for item in items]
    if stored.model is Section:
        for position, section in enumerate(parts, 1):
            section.position = position
    stored.bulk_create(parts)
    record.refresh_derived()
