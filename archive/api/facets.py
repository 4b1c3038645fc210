"""/facets/."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from archive.api import parameters
from archive.search import facets, read_query
from archive.search.paging import count_hits
from calendars.api.errors import BadParameter, Refusal

MOST_HITS = 100_000


class FacetValue(serializers.Serializer[Any]):
    value = serializers.CharField(help_text="Send it as the parameter of this facet's name.")
    label = serializers.CharField()  # type: ignore[assignment]  # DRF moves declared fields off the class
    count = serializers.IntegerField()


_FACETS = inline_serializer("Facets", {name: FacetValue(many=True) for name in facets.NAMES})


class FacetsView(APIView):
    @extend_schema(
        summary="Count a search's records by collection, language, person and so on",
        parameters=parameters.SEARCH,
        responses={200: _FACETS, 400: Refusal},
    )
    def get(self, request: Request) -> Response:
        with parameters.refusing(request):
            query = read_query(request.query_params)
        if not request.user.is_authenticated and count_hits(request.user, query, MOST_HITS) > MOST_HITS:
            message = _("Narrow the search to %(limit)d records, or send a token.") % {"limit": MOST_HITS}
            raise BadParameter("q", message)
        groups = facets.count(request.user, query).groups
        return Response({name: [one._asdict() for one in values] for name, values in groups.items()})
