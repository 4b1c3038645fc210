"""/collections/, /people/ and /places/."""

from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.pagination import LimitOffsetPagination
from rest_framework.permissions import DjangoModelPermissionsOrAnonReadOnly

from archive.api.editing import WRITE_ERRORS, EditingViewSet, VersionedSerializer
from archive.api.parameters import MAX_PAGE_SIZE
from archive.models import Collection, Person, Place, table
from archive.search.authorities import visible_authorities


class CollectionSerializer(VersionedSerializer):
    class Meta:
        model = Collection
        fields = table.names(Collection, table.API)


class PersonSerializer(VersionedSerializer):
    class Meta:
        model = Person
        fields = table.names(Person, table.API)


class PlaceSerializer(VersionedSerializer):
    class Meta:
        model = Place
        fields = table.names(Place, table.API)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        values = {
            name: attrs.get(name, getattr(self.instance, name, None)) for name in ("latitude", "longitude")
        }
        try:
            Place(**values).clean()
        except ValidationError as error:
            raise serializers.ValidationError(error.messages) from error
        return super().validate(attrs)


class Pages(LimitOffsetPagination):
    default_limit = 100
    max_limit = MAX_PAGE_SIZE


def _schema(serializer: type[VersionedSerializer]) -> Any:
    one = extend_schema(responses={200: serializer, **WRITE_ERRORS})
    return extend_schema_view(
        retrieve=one,
        update=one,
        partial_update=one,
        create=extend_schema(responses={201: serializer, **WRITE_ERRORS}),
        destroy=extend_schema(responses={204: None, **WRITE_ERRORS}),
    )


class AuthorityViewSet(EditingViewSet):
    permission_classes = [DjangoModelPermissionsOrAnonReadOnly]
    pagination_class = Pages

    def get_queryset(self) -> QuerySet[Any]:
        return visible_authorities(super().get_queryset().model, self.request.user)


@_schema(CollectionSerializer)
class CollectionViewSet(AuthorityViewSet):
    """Libraries, fonds and series."""

    queryset = Collection.objects.all()
    serializer_class = CollectionSerializer


@_schema(PersonSerializer)
class PersonViewSet(AuthorityViewSet):
    """People and bodies. Their life dates are wordings, in `calendar` where they do not say."""

    queryset = Person.objects.all()
    serializer_class = PersonSerializer


@_schema(PlaceSerializer)
class PlaceViewSet(AuthorityViewSet):
    """Places. Their coordinates and region bear on how their dates are read."""

    queryset = Place.objects.all()
    serializer_class = PlaceSerializer
