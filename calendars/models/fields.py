"""A model field for a historical date."""

from typing import Any

from django.core.exceptions import ValidationError
from django.db import models
from django.db.models import BooleanField, Case, ExpressionWrapper, IntegerField, Q, TextField, When
from django.db.models.fields.json import KeyTextTransform
from django.db.models.functions import Cast, Greatest
from django.db.models.lookups import Exact, GreaterThanOrEqual, IsNull, LessThanOrEqual
from django.db.models.query_utils import DeferredAttribute

from calendars import HistoricalDate, Reading, parse
from calendars.fields import HistoricalDateFormField
from calendars.web.language import current_language

# What a query can name after the field. A part that a date lacks is left out of its JSON, and so is NULL.
_PARTS: dict[str, type[models.Field]] = {
    "text": TextField,
    "calendar": TextField,
    "read_in": TextField,
    "earliest": IntegerField,
    "latest": IntegerField,
    "margin": IntegerField,
}


def _part(column: Any, name: str) -> Cast:
    return Cast(KeyTextTransform(name, column), _PARTS[name]())


class _Converting(DeferredAttribute):
    """Text that is assigned becomes a HistoricalDate at once."""

    field: "HistoricalDateField"

    def __set__(self, instance: models.Model, value: Any) -> None:
        is_expression = hasattr(value, "resolve_expression")
        instance.__dict__[self.field.attname] = value if is_expression else self.field.as_date(value)


class HistoricalDateField(models.JSONField):
    """A wording and the days that it means, in one column, so that no way of saving can part them.

    `calendar` is the one for a text assigned without its own. A wording that cannot be read is always
    saved; validation refuses it unless `must_read` is off.
    """

    description = "A date as its source wrote it"
    descriptor_class = _Converting

    def __init__(self, *args: Any, calendar: str = "", must_read: bool = True, **kwargs: Any) -> None:
        self.calendar, self.must_read = calendar, must_read
        super().__init__(*args, **kwargs)

    def deconstruct(self) -> Any:
        name, _path, args, kwargs = super().deconstruct()
        if self.calendar:
            kwargs["calendar"] = self.calendar
        if not self.must_read:
            kwargs["must_read"] = False
        return name, "calendars.models.HistoricalDateField", args, kwargs

    def _check_default(self) -> list[Any]:
        return []  # JSONField warns of a shared default, but text and a HistoricalDate cannot change

    def as_date(self, value: Any) -> HistoricalDate | None:
        """Not `to_python`, which Django's XML reader expects to leave JSON text as it is."""
        if value is None or value == "":
            return None
        if isinstance(value, HistoricalDate):
            return value
        if isinstance(value, str):
            return HistoricalDate(value, self.calendar)
        if isinstance(value, dict) and isinstance(value.get("text"), str):
            return HistoricalDate(value["text"], value.get("calendar") or "")
        raise ValidationError(f"A historical date is text or a HistoricalDate, not {value!r}.", "invalid")

    def from_db_value(self, value: Any, expression: Any, connection: Any) -> HistoricalDate | None:
        return self.as_date(super().from_db_value(value, expression, connection))

    def get_prep_value(self, value: Any) -> dict[str, Any] | None:
        if (date := self.as_date(value)) is None:
            return None
        parts: dict[str, Any] = {"text": date.text, "calendar": date.calendar}
        if reading := date.reading:
            parts["read_in"] = reading.calendar
            parts |= {"earliest": reading.earliest, "latest": reading.latest, "margin": reading.margin}
        return {name: part for name, part in parts.items() if part is not None}

    def get_db_prep_save(self, value: Any, connection: Any) -> Any:
        return super().get_db_prep_save(None if value == "" else value, connection)

    def value_to_string(self, obj: models.Model) -> Any:
        return self.get_prep_value(self.value_from_object(obj))

    def validate(self, value: Any, model_instance: models.Model | None) -> None:
        models.Field.validate(self, value, model_instance)
        date = self.as_date(value)
        if date and date.error and self.must_read:
            raise ValidationError(date.error.text(current_language()), date.error.code)

    def get_transform(self, name: str) -> Any:
        return (lambda column: _part(column, name)) if name in _PARTS else None

    def formfield(self, **kwargs: Any) -> Any:
        own = {"form_class": HistoricalDateFormField, "calendar": self.calendar}
        return models.Field.formfield(self, **{**own, **kwargs})


@HistoricalDateField.register_lookup
class Overlaps(models.Lookup):
    """The dates that may share a day with a wording, a HistoricalDate or a Reading."""

    lookup_name = "overlaps"

    def get_prep_lookup(self) -> Reading:
        if isinstance(self.rhs, Reading):
            return self.rhs
        date = self.lhs.output_field.as_date(self.rhs) or HistoricalDate("")
        return parse(date.text, date.calendar or None)

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        asked: Reading = self.rhs
        first, last, own_margin = (_part(self.lhs, name) for name in ("earliest", "latest", "margin"))
        # The margin is doubt about how two calendars line up, so it counts once, and not within one.
        margin = Case(
            When(Exact(_part(self.lhs, "read_in"), asked.calendar), then=0),
            default=Greatest(own_margin, asked.margin),
        )
        meets = Q(IsNull(own_margin, False))
        if asked.latest is not None:
            meets &= Q(IsNull(first, True)) | Q(LessThanOrEqual(first - margin, asked.latest))
        if asked.earliest is not None:
            meets &= Q(IsNull(last, True)) | Q(GreaterThanOrEqual(last + margin, asked.earliest))
        return compiler.compile(ExpressionWrapper(meets, BooleanField()).resolve_expression(compiler.query))
