"""A finishing touch to the OpenAPI schema."""

from typing import Any

_ANYWHERE = {
    "401": "The token is wrong.",
    "429": "Too many requests; see Retry-After.",
    "503": "The database is away or busy, or the request would take too long; see Retry-After.",
    "507": "The disk is full.",
}


def add_common_errors(result: dict[str, Any], **context: Any) -> dict[str, Any]:
    content = {"application/json": {"schema": {"type": "object"}}}
    for operations in result["paths"].values():
        for operation in operations.values():
            for status, description in _ANYWHERE.items():
                operation["responses"].setdefault(status, {"description": description, "content": content})
    return result
