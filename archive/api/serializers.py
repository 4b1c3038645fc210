"""A record as the API reads and writes it."""

from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _
from rest_framework import serializers
from rest_framework.validators import UniqueValidator

from archive.api import datings, parts
from archive.api.editing import VersionedSerializer
from archive.api.fields import NamedField, validate_storable
from archive.api.representation import represent
from archive.models import Collection, Dating, Link, Place, Record, Scan
from archive.models.record import links_for
from archive.showing.addresses import site_address

MAX_PARTS = 200
MAX_LISTED = 2000  # people, sections or images
_LISTS = ("involvements", "sections", "images")


class LinkSerializer(serializers.ModelSerializer[Link]):
    id = serializers.IntegerField(source="target_id", read_only=True)
    identifier = serializers.CharField(source="target.identifier", help_text="Of the linked record.")
    title = serializers.CharField(source="target.title", read_only=True)

    class Meta:
        model = Link
        fields = ["id", "identifier", "title", "relation"]
        validators: list[Any] = []


class ScanPageSerializer(serializers.Serializer[Any]):
    width = serializers.IntegerField()
    height = serializers.IntegerField()
    thumbnail = serializers.CharField()
    service = serializers.CharField(help_text="Its IIIF image service.")


class ScanSerializer(serializers.ModelSerializer[Scan]):
    url = serializers.CharField(read_only=True)
    media_type = serializers.CharField(read_only=True)
    pages = ScanPageSerializer(many=True, read_only=True, help_text="None for a PDF or a damaged file.")

    class Meta:
        model = Scan
        fields = ["url", "media_type", "caption", "pages"]


class RecordSerializer(VersionedSerializer):
    """A list that is sent, such as `datings`, replaces the stored one; one that is left out stays."""

    url = serializers.CharField(read_only=True, help_text="The record's page.")
    match = serializers.ChoiceField(
        ["certain", "possible", "margin"],
        read_only=True,
        allow_null=True,
        help_text="How it meets the date searched for; `margin` if only within the lunar margin.",
    )
    identifier = serializers.CharField(
        required=False, allow_blank=True, max_length=255, validators=[UniqueValidator(Record.objects.all())]
    )
    collection = NamedField(queryset=Collection.objects.all(), required=False, allow_null=True)
    place = NamedField(queryset=Place.objects.all(), required=False, allow_null=True)
    subjects = serializers.ListField(child=serializers.CharField(), required=False, max_length=MAX_PARTS)
    extra = serializers.DictField(required=False, validators=[validate_storable])
    datings = datings.DatingSerializer(many=True, required=False, max_length=MAX_PARTS)  # type: ignore[call-arg]
    links = LinkSerializer(many=True, required=False, source="visible_links", max_length=MAX_PARTS)  # type: ignore[call-arg]
    scans = ScanSerializer(many=True, read_only=True)
    position = serializers.IntegerField(required=False, min_value=0, max_value=2**31 - 1)
    manifest = serializers.CharField(read_only=True, allow_null=True, help_text="IIIF, if it has pages.")
    institution = serializers.CharField(read_only=True, help_text="Of its collection.")
    parent = parts.parent_field()  # type: ignore[assignment]  # DRF moves declared fields off the class
    people = parts.InvolvementSerializer(
        many=True, required=False, source="involvements", max_length=MAX_LISTED
    )  # type: ignore[call-arg]
    sections = parts.SectionSerializer(many=True, required=False, max_length=MAX_LISTED)  # type: ignore[call-arg]
    images = parts.RemoteImageSerializer(many=True, required=False, max_length=MAX_LISTED)  # type: ignore[call-arg]

    class Meta:
        model = Record
        fields = [
            *("id", "url", "identifier", "kind", "title", "description", "transcription", "language", "type"),
            *(
                "collection",
                "shelfmark",
                "place",
                "subjects",
                "published",
                "extra",
                "datings",
                "links",
                "scans",
            ),
            *("institution", "parent", "level", "position", "people", "sections", "images", "manifest"),
            *("match", "version", "created", "modified"),
        ]

    def to_representation(self, instance: Record) -> dict[str, Any]:
        return represent(instance, self.context["query"], site_address(self.context["request"]))

    def validate_datings(self, items: list[dict[str, Any]]) -> list[dict[str, Any]]:
        if sum(bool(item.get("preferred")) for item in items) > 1:
            raise serializers.ValidationError(_("Only one dating can be preferred."))
        return items

    def validate_people(self, items: Any) -> Any:
        return parts.checked(parts.InvolvementSerializer, self.initial_data["people"], self.context)

    def validate_sections(self, items: Any) -> Any:
        return parts.checked(parts.SectionSerializer, self.initial_data["sections"], self.context)

    def validate_images(self, items: Any) -> Any:
        return parts.checked(parts.RemoteImageSerializer, self.initial_data["images"], self.context)

    def create(self, validated_data: dict[str, Any]) -> Record:
        return self.update(Record(), validated_data)

    def update(self, instance: Record, validated_data: dict[str, Any]) -> Record:
        new_datings, new_links = (
            validated_data.pop("datings", None),
            validated_data.pop("visible_links", None),
        )
        if not validated_data.get("identifier"):
            validated_data.pop("identifier", None)
        lists = {name: validated_data.pop(name) for name in _LISTS if name in validated_data}
        if (
            instance.parent_id
            and not getattr(instance, "visible_parent", None)
            and not validated_data.get("parent")
        ):
            for name in ("parent", "position"):  # a draft that this user cannot see is not theirs to leave
                validated_data.pop(name, None)
        for name, value in validated_data.items():
            setattr(instance, name, value)
        try:
            instance.save()
        except ValidationError as error:
            raise serializers.ValidationError({"parent": error.messages}) from error
        for name, items in lists.items():
            parts.replace(instance, name, items)
        if new_datings is not None:
            self._replace_datings(instance, new_datings)
        if new_links is not None:
            self._replace_links(instance, new_links)
        self.instance = Record.objects.with_parts(links_for(self.context["request"].user)).get(pk=instance.pk)
        return self.instance

    def _replace_datings(self, record: Record, items: list[dict[str, Any]]) -> None:
        stored = Dating.objects.filter(record=record)
        stored.exclude(pk__in=[item["id"] for item in items if 0 < item.get("id", 0) < 2**63]).delete()
        for item in items:
            dating = stored.filter(pk=item.get("id", 0)).first() or Dating()
            dating.record = record
            datings.apply(dating, item)
        record.refresh_derived()

    def _replace_links(self, record: Record, items: list[dict[str, Any]]) -> None:
        """Links to drafts that this user cannot see are not theirs to drop."""
        visible = Record.objects.visible_to(self.context["request"].user)
        Link.objects.filter(record=record, target__in=visible).delete()
        for item in items:
            identifier = item.get("target", {}).get("identifier", "")
            if (target := visible.filter(identifier=identifier).first()) is None:
                raise serializers.ValidationError({"links": [_("There is no record “%s”.") % identifier]})
            Link.objects.get_or_create(record=record, target=target, relation=item.get("relation", ""))
