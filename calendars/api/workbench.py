"""The workbench's routes."""

from typing import Any

from django import forms
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calendars.api.errors import BadParameter, Refusal
from calendars.api.workbench_shapes import OF_TOOL
from calendars.workbench import TOOLS
from calendars.workbench.tool import Tool


def answer(tool: type[Tool], data: Any, request: Request | None = None) -> Response:
    form = tool(data, request)
    if form.is_valid():
        return Response(form.result)
    field, messages = next(iter(form.errors.items()))
    raise BadParameter(field, str(messages[0]), form.cause, data.get(field, ""))


def view_of(tool_name: str) -> Any:
    tool = TOOLS[tool_name]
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
            responses={200: OF_TOOL[tool_name], 400: Refusal},
        )
        def get(self, request: Request) -> Response:
            return answer(tool, request.query_params, request)

    return ToolView.as_view()
