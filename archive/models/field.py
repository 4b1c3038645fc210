"""The archive's own fields. Their values stay in each record's `extra`."""

import re
from typing import Any

from django.apps import apps
from django.core.exceptions import ValidationError
from django.db import connection, models, transaction
from django.db.models.expressions import RawSQL
from django.utils.translation import gettext_lazy as _

import calendars
from archive.guards import waiting
from archive.models.parts import validate_address
from archive.models.versioned import Versioned
from archive.text.labels import label_of
from calendars import DateError
from calendars.web.language import current_language

_NUMBER = re.compile(r"-?(?:\d{1,15}|\d{1,3}(?:,\d{3}){1,4})(\.\d{1,15})?")
_PERSIAN_SIGNS = str.maketrans("٫٬−", ".,-")


def validate_choices(choices: Any) -> None:
    if not (isinstance(choices, list) and all(isinstance(one, str) and one.strip() for one in choices)):
        raise ValidationError(_("Give the choices as a list of texts."))


class Field(Versioned):
    """A field that the archive has defined for its records."""

    class Type(models.TextChoices):
        TEXT = "text", _("text")
        NUMBER = "number", _("number")
        CHOICE = "choice", _("choice")
        DATE = "date", _("date")
        LINK = "link", _("link")

    name = models.CharField(
        _("name"),
        max_length=255,
        unique=True,
        help_text=_("Of its column in imports and exports, and of its key in the API. It cannot be changed."),
    )
    label = models.CharField(_("label"), max_length=255, blank=True, help_text=_("As readers see it."))
    type = models.CharField(_("type"), max_length=16, choices=Type.choices, default=Type.TEXT)
    choices = models.JSONField(_("choices"), default=list, blank=True, validators=[validate_choices])
    private = models.BooleanField(_("private"), default=False, help_text=_("Only staff see and search it."))

    class Meta:
        ordering = ["pk"]
        verbose_name = _("field")
        verbose_name_plural = _("fields")

    def __str__(self) -> str:
        return self.label or label_of(self.name)

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        """Whether it is private, and whether a choice, decides how its values are indexed."""
        before = Field.objects.filter(pk=self.pk).values_list("type", "private").first()
        super().save(*args, **kwargs)
        if before != (self.type, self.private):
            waiting.keep_imports_out()
            self.records.derive_again()

    @transaction.atomic
    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        if self.hides_values:
            raise models.ProtectedError("Its values would become public.", set(self.records[:1]))
        deleted = super().delete(*args, **kwargs)
        self.records.derive_again()
        return deleted

    def clean(self) -> None:
        if self.type == Field.Type.CHOICE and not self.choices:
            raise ValidationError({"choices": _("Give at least one choice.")})

    @property
    def records(self) -> Any:
        """Those that have a value for it."""
        having = RawSQL(f"SELECT r.id FROM {_extra_entries()} WHERE e.key = %s", [self.name])
        return apps.get_model("archive.Record").objects.filter(pk__in=having)

    @property
    def hides_values(self) -> bool:
        return self.private and self.records.exists()

    def read(self, value: Any) -> Any:
        """A value as it is stored. Raises ValidationError if it is not of this field's type."""
        if isinstance(value, dict | list | bool):
            raise ValidationError(_("Give a single text or number."))
        text = str(value).strip()
        if self.type == Field.Type.NUMBER:
            return _number(text) if isinstance(value, str) else value
        if self.type == Field.Type.CHOICE:
            return self._choice(text)
        if self.type == Field.Type.LINK:
            validate_address(text)
        elif self.type == Field.Type.DATE:
            try:
                calendars.parse(text)
            except DateError as error:
                raise ValidationError(error.text(current_language())) from error
        return text

    def _choice(self, text: str) -> str:
        alike = [one for one in self.choices if one.casefold() == text.casefold()]
        if not alike:
            raise ValidationError(_("Choose one of: %(choices)s.") % {"choices": ", ".join(self.choices)})
        return text if text in alike else alike[0]


def _extra_entries() -> str:
    """Each record `r` with each entry `e` of its extra fields. On SQLite, `has_key` misses a Persian key."""
    entries = "jsonb_each_text" if connection.vendor == "postgresql" else "json_each"
    return f"archive_record r, {entries}(r.extra) e"


def undefined_columns(most: int) -> list[tuple[str, int, str]]:
    """The commonest extra fields that are no `Field`: each one's name, number of records, and an example."""
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT e.key, COUNT(*), MAX(SUBSTR(e.value, 1, 100)) FROM {_extra_entries()} "
            "WHERE e.key NOT IN (SELECT name FROM archive_field) GROUP BY e.key ORDER BY 2 DESC, 1 LIMIT %s",
            [most],
        )
        return cursor.fetchall()


def values_of_column(name: str, most: int) -> list[str]:
    with connection.cursor() as cursor:
        query = f"SELECT DISTINCT CAST(e.value AS text) FROM {_extra_entries()} WHERE e.key = %s LIMIT %s"
        cursor.execute(query, [name, most])
        return sorted(value for (value,) in cursor.fetchall() if value)


def _number(text: str) -> int | float:
    if not (match := _NUMBER.fullmatch(text.translate(_PERSIAN_SIGNS))):
        raise ValidationError(_("Write a number alone, such as 1200 or 3.5."))
    return (float if match[1] else int)(match[0].replace(",", ""))
