"""/calendars/ and /convert/."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calendars import Calendar, DateError, conversion, registry
from calendars.api import shapes
from calendars.api.errors import BadParameter, Refusal
from calendars.names import LANGUAGES, names_in
from calendars.web.allowance import allowance
from calendars.web.language import current_language

MAX_BATCH = 1000
MAX_TARGETS = 80
MAX_BATCH_WORK = 10_000  # dates times calendars


class CalendarsView(APIView):
    permission_classes = [AllowAny]

    @extend_schema(responses=shapes.CalendarDescription(many=True), summary="List the calendars")
    def get(self, request: Request) -> Response:
        return Response(
            [_describe(calendar, current_language()) for calendar in registry.available(tables=True)]
        )


def _describe(calendar: Calendar, language: str) -> dict[str, Any]:
    months = names_in(language).months[calendar.month_names]
    return {
        "id": calendar.id,
        "name": calendar.name(language),
        "names": {one: calendar.name(one) for one in LANGUAGES},
        "family": calendar.family,
        "lunar": calendar.lunar,
        "months": [{"number": number, "name": months[number]} for number in calendar.month_numbers],
        "range": {
            "first_year": calendar.first_year,
            "last_year": calendar.last_year,
            "earliest": calendar.first_jdn,
            "latest": calendar.last_jdn,
        },
    }


class BatchItem(serializers.Serializer[Any]):
    date = serializers.CharField(allow_blank=True, trim_whitespace=False)
    calendar = serializers.CharField(allow_blank=True, allow_null=True, required=False)

    def to_internal_value(self, data: Any) -> Any:
        """A bare text will do, and so will the `text` of a dating."""
        if isinstance(data, dict) and "text" in data:
            data = {"date": data["text"], **data}
        return super().to_internal_value({"date": data} if isinstance(data, str) else data)


class WithCalendars(serializers.Serializer[Any]):
    calendar = serializers.CharField(allow_blank=True, allow_null=True, required=False)
    to = shapes.texts(required=False, max_length=MAX_TARGETS)

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, dict) and isinstance(data.get("to"), str):
            data = {**data, "to": registry.split_names(data["to"])}
        return super().to_internal_value(data)


class Batch(WithCalendars):
    dates = serializers.ListField(
        child=BatchItem(), max_length=MAX_BATCH, help_text="Texts, or objects with their own calendar."
    )

    def to_internal_value(self, data: Any) -> Any:
        return super().to_internal_value({"dates": data} if isinstance(data, list) else data)


CALENDAR = OpenApiParameter("calendar", description="The date's calendar, where the text does not say.")
TO = OpenApiParameter("to", description="Calendar ids, comma-separated.")


class ConvertView(APIView):
    permission_classes = [AllowAny]

    @extend_schema(
        summary="Read a date and convert it",
        parameters=[
            OpenApiParameter("date", required=True, description="The date as written."),
            CALENDAR,
            TO,
        ],
        responses={200: shapes.Conversion, 400: Refusal},
    )
    def get(self, request: Request) -> Response:
        text = request.query_params.get("date", "")
        calendar, to = named_calendars(request, {})
        try:
            with allowance(request):
                return Response(conversion.convert(text, calendar, to, current_language()))
        except DateError as error:
            raise BadParameter.of("date", error, text) from error

    @extend_schema(
        summary="Convert a list of dates",
        description="A date that is refused gets an `error`, and the others are still converted.",
        parameters=[CALENDAR, TO],
        request=Batch,
        responses={200: shapes.Attempts, 400: shapes.ListRefusal},
    )
    def post(self, request: Request) -> Response:
        batch = Batch(data=request.data)
        batch.is_valid(raise_exception=True)
        calendar, to = named_calendars(request, batch.validated_data)
        items, language = batch.validated_data["dates"], current_language()
        sources = [item.get("calendar") or calendar for item in items]
        try:
            with allowance(request):
                _check_work(sources, to)
                results = [
                    conversion.attempt(item["date"], source, to, language)
                    for item, source in zip(items, sources, strict=True)
                ]
        except DateError as error:
            raise BadParameter.of("dates", error) from error
        return Response({"results": results})


def _check_work(sources: list[str | None], to: list[str]) -> None:
    work = sum(conversion.cost(source or "") for source in sources) + len(sources) * sum(
        map(conversion.cost, to)
    )
    if work > MAX_BATCH_WORK + len(sources):
        message = _("Dates times calendars can be at most %(limit)d, a crescent counting as 100.")
        raise BadParameter("dates", message % {"limit": MAX_BATCH_WORK})


def named_calendars(request: Request, body: dict[str, Any]) -> tuple[str | None, list[str]]:
    calendar = body.get("calendar") or request.query_params.get("calendar") or None
    to = body.get("to") or registry.split_names(request.query_params.get("to", ""))
    if len(to) > MAX_TARGETS:
        raise BadParameter("to", _("Name at most %(limit)d calendars.") % {"limit": MAX_TARGETS})
    for parameter, names in (("calendar", [calendar] if calendar else []), ("to", to)):
        try:
            list(map(registry.get, names))
        except DateError as error:
            raise BadParameter.of(parameter, error) from error
    return calendar, to
