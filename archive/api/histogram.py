"""/histogram/."""

from dataclasses import asdict
from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from archive.api import parameters
from archive.search import read_query
from archive.search.histogram import histogram
from archive.search.query import read_axis
from calendars import format_range
from calendars.api.errors import Refusal
from calendars.web.language import current_language


class Bar(serializers.Serializer[Any]):
    text = serializers.CharField(help_text="The period in words; send it as `date` to narrow the search.")
    earliest = serializers.IntegerField()
    latest = serializers.IntegerField()
    count = serializers.IntegerField(help_text="Records whose date begins in the period.")
    within = serializers.IntegerField(help_text="Those of them whose date also ends in it.")


class Histogram(serializers.Serializer[Any]):
    calendar = serializers.CharField()
    unit = serializers.CharField(help_text="`day`, `month` or `year`; a period may be several years.")
    bars = Bar(many=True)


class HistogramView(APIView):
    @extend_schema(
        summary="Count a search's records by period",
        parameters=[*parameters.SEARCH, OpenApiParameter("axis", description="The calendar of the periods.")],
        responses={200: Histogram, 400: Refusal},
    )
    def get(self, request: Request) -> Response:
        with parameters.refusing(request):
            query = read_query(request.query_params)
            found = histogram(request.user, query, read_axis(request.query_params, query, "christian"))
        bars = [
            {
                "text": format_range(found.calendar, bar.earliest, bar.latest, current_language()),
                **asdict(bar),
            }
            for bar in found.bars
        ]
        return Response({"calendar": found.calendar, "unit": found.unit, "bars": bars})
