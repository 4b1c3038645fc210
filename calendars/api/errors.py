"""A 400 that names the parameter and the cause."""

from typing import Any

from rest_framework import serializers
from rest_framework.exceptions import APIException

from calendars import DateError, conversion
from calendars.api.shapes import Candidate
from calendars.web.language import current_language


class BadParameter(APIException):
    status_code = 400

    def __init__(self, parameter: str, message: str, cause: DateError | None = None, text: str = "") -> None:
        described = conversion.describe_error(cause, text, current_language()) if cause else {}
        body: dict[str, Any] = {
            "detail": f"{parameter}: {message}",
            "parameter": parameter,
            "code": described.get("code", "invalid"),
            "candidates": described.get("candidates", []),
            "suggestions": described.get("suggestions", []),
        }
        self.detail = body  # as it is: the base class would turn the numbers into text

    @classmethod
    def of(cls, parameter: str, error: DateError, text: str = "") -> "BadParameter":
        return cls(parameter, error.text(current_language()), error, text)

    @classmethod
    def first_of(cls, errors: dict[str, Any]) -> "BadParameter":
        """From a serializer's errors, where those of a list are keyed by position."""
        parameter, messages = next(iter(errors.items()))
        if isinstance(messages, dict):
            messages = next(iter(messages.values()))
        return cls(parameter, str(messages[0]))


class Refusal(serializers.Serializer[Any]):
    detail = serializers.CharField()
    parameter = serializers.CharField(required=False)
    code = serializers.CharField(required=False)
    candidates = Candidate(many=True, required=False, help_text="The readings of an ambiguous date.")
    suggestions = serializers.ListField(child=serializers.CharField(), required=False)
