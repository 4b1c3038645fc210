"""What every writable endpoint shares: history, and a check against overwriting another editor."""

from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import ProtectedError
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import OpenApiResponse
from rest_framework import serializers, viewsets
from rest_framework.exceptions import APIException, NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from archive import history

WRITE_ERRORS = {
    400: OpenApiResponse(dict, "The messages, by field."),
    401: OpenApiResponse(dict, "No token or session, or a wrong one."),
    403: OpenApiResponse(dict, "The user lacks the permission."),
    404: OpenApiResponse(dict, "There is no such entry, or the user may not see it."),
    409: OpenApiResponse(dict, "The entry has changed since the `version` sent, or is still in use."),
}


class Conflict(APIException):
    status_code = 409
    default_code = "conflict"
    default_detail = _(
        "Someone else has changed this since you loaded it. Load it again and repeat your change."
    )


class VersionedSerializer(serializers.ModelSerializer[Any]):
    version = serializers.IntegerField(
        required=False, help_text="Send back the version you read: if it is no longer current, you get a 409."
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        seen = attrs.pop("version", None)
        if self.instance is not None and seen not in (None, self.instance.version):
            raise Conflict
        return attrs


class EditingViewSet(viewsets.ModelViewSet[Any]):
    lookup_value_regex = "[0-9]{1,18}"

    def create(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        return self._write(super().create, request, *args, **kwargs)

    def update(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        return self._write(super().update, request, *args, **kwargs)

    def destroy(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        return self._write(super().destroy, request, *args, **kwargs)

    def perform_create(self, serializer: serializers.BaseSerializer[Any]) -> None:
        history.commit(serializer.save(), self.request.user, "API")

    perform_update = perform_create

    def perform_destroy(self, instance: Any) -> None:
        history.delete(instance, self.request.user, "API")

    def _write(self, action: Any, request: Request, *args: Any, **kwargs: Any) -> Response:
        """Lock the row before it is read, so that two changes to it follow one another."""
        try:
            with transaction.atomic():
                if "pk" in kwargs and not history.lock(self.get_queryset().model, kwargs["pk"]):
                    raise NotFound
                return action(request, *args, **kwargs)
        except ProtectedError as error:
            raise Conflict(_("Records still refer to this.")) from error
        except IntegrityError as error:  # two clients at once, both past the check for uniqueness
            raise Conflict(_("Another entry has just taken this name or identifier.")) from error
