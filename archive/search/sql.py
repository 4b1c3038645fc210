"""SQL that both databases share, as an ORM expression."""

from string import Formatter
from typing import Any

from django.db import models
from django.db.models import Expression, F


class Sql(Expression):
    """A template whose {names} are the model's fields.

    The overlap filter has some eighty comparisons; as Q objects they take longer to compile than to run.
    Only whole numbers are ever written into a template.
    """

    def __init__(self, template: str, output_field: "models.Field[Any, Any] | None" = None) -> None:
        super().__init__(output_field or models.BooleanField())
        self.template = template
        self.names = list(dict.fromkeys(name for _, name, _, _ in Formatter().parse(template) if name))
        self.columns: list[Any] = [F(name) for name in self.names]

    def get_source_expressions(self) -> list[Any]:
        return self.columns

    def set_source_expressions(self, exprs: Any) -> None:
        self.columns = list(exprs)

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        columns = {
            name: compiler.compile(column)[0] for name, column in zip(self.names, self.columns, strict=True)
        }
        return f"({self.template.format_map(columns)})", []
