"""The workbench's routes."""

from typing import Any

from django import forms
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calendars.api.errors import BadParameter, Refusal
from calendars.api.shapes import Shape
from calendars.workbench.solve import Solve
from calendars.workbench.tool import Tool


class Fit(Shape):
    year = serializers.IntegerField()
    month = serializers.IntegerField()
    day = serializers.IntegerField()
    jdn = serializers.IntegerField()
    shift = serializers.IntegerField(help_text="Days from the computed date to the weekday; 0 is exact.")
    weekday = serializers.CharField()
    text = serializers.CharField()
    christian = serializers.CharField(allow_blank=True)


class Fits(Shape):
    calendar = serializers.CharField()
    count = serializers.IntegerField()
    results = Fit(many=True)


def answer(tool: type[Tool], data: Any, request: Request | None = None) -> Response:
    form = tool(data, request)
    if form.is_valid():
        return Response(form.result)
    field, messages = next(iter(form.errors.items()))
    raise BadParameter(field, str(messages[0]), form.cause, data.get(field, ""))


def view_of(tool: type[Tool]) -> Any:
    parameters = [
        OpenApiParameter(
            name,
            int if isinstance(field, forms.IntegerField) else str,
            required=field.required,
            description=field.label or "",
        )
        for name, field in tool.base_fields.items()
    ]

    class ToolView(APIView):
        permission_classes = [AllowAny]

        @extend_schema(
            summary=tool.title,
            description=tool.summary,
            tags=["workbench"],
            parameters=parameters,
            responses={200: Fits if tool is Solve else dict, 400: Refusal},
        )
        def get(self, request: Request) -> Response:
            return answer(tool, request.query_params, request)

    return ToolView.as_view()
