"""The schema describes every field of every workbench answer."""

import jsonschema
import pytest
from drf_spectacular.generators import SchemaGenerator

from calendars.api.urls import urlpatterns
from calendars.models import AttestedMonthStart
from calendars.workbench import TOOLS

QUERIES = [
    *((name, tool.example) for name, tool in TOOLS.items() if name != "accuracy"),
    ("accuracy", "table=iran"),
    ("grid", "calendar=julian&year=1840&month=3&second=rumi"),
    ("weigh", "text=nonsense&text=1/2/471|hijri&text=1304/01/11"),
    ("nowruz", "year=1404"),
]


def strict(schema):
    """OpenAPI 3.0 as JSON Schema, with no room for a field that it does not name."""
    if not isinstance(schema, dict):
        return schema
    result = {key: strict(value) for key, value in schema.items()}
    if "properties" in result:
        result["additionalProperties"] = False
    return {"anyOf": [result, {"type": "null"}]} if result.get("nullable") else result


@pytest.fixture(scope="module")
def schema():
    return strict(SchemaGenerator(patterns=urlpatterns).get_schema(public=True))


@pytest.mark.parametrize(("name", "query"), QUERIES)
def test_an_answer_has_its_declared_shape(api, schema, name, query):
    AttestedMonthStart.objects.create(table="iran", year=1430, month=3, first_day=2454890)
    declared = schema["paths"][f"/{name}/"]["get"]["responses"]["200"]["content"]["application/json"]
    shape = {"$ref": declared["schema"]["$ref"], "components": schema["components"]}
    jsonschema.validate(api.get(f"/api/v1/{name}/?{query}").json(), shape)
