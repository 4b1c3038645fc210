"""SQL that both databases share, as parts of ORM queries."""

from string import Formatter
from typing import Any

from django.db import models
from django.db.models import Expression, F
from django.db.models.sql.datastructures import BaseTable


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


class _Rows(BaseTable):
    def __init__(self, table_name: str, alias: Any, sql: str = "") -> None:
        super().__init__(table_name, alias)
        self.sql = sql

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        return f"({self.sql}) {compiler.quote_name_unless_alias(self.table_alias)}", []

    def relabeled_clone(self, change_map: Any) -> "_Rows":
        return _Rows(self.table_name, change_map.get(self.table_alias, self.table_alias), self.sql)


def reading_from(queryset: models.QuerySet[Any], sql: str) -> models.QuerySet[Any]:
    """The queryset with a query standing in for its table, which the ORM has no words for."""
    alias = queryset.query.get_initial_alias()
    queryset.query.alias_map[alias] = _Rows(queryset.model._meta.db_table, alias, sql)
    return queryset
