"""/find/."""

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calendars import DateError
from calendars.api import shapes
from calendars.api.convert import CALENDAR, TO, WithCalendars, named_calendars
from calendars.api.errors import BadParameter, Refusal
from calendars.web import passages
from calendars.web.allowance import allowance


class Passage(WithCalendars):
    text = serializers.CharField(
        allow_blank=True, trim_whitespace=False, help_text=f"At most {passages.MAX_LENGTH:,} characters."
    )


class FindView(APIView):
    permission_classes = [AllowAny]

    @extend_schema(
        summary="Find the dates in a text",
        description=f"A text may hold {passages.MAX_DATES:,} dates, or fewer if `to` names many calendars.",
        parameters=[CALENDAR, TO],
        request=Passage,
        responses={200: shapes.Mentions, 400: Refusal},
    )
    def post(self, request: Request) -> Response:
        if not isinstance(request.data, dict):
            raise BadParameter("text", _("Send a JSON object, with the passage under “text”."))
        passage = Passage(data=request.data)
        if not passage.is_valid():
            raise BadParameter.first_of(passage.errors)
        calendar, to = named_calendars(request, passage.validated_data)
        try:
            with allowance(request):
                return Response({"mentions": passages.dates_in(passage.validated_data["text"], calendar, to)})
        except DateError as error:
            raise BadParameter.of("text", error) from error
