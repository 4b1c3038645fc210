from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from calendars import formatting, registry
from calendars.models.fields import HistoricalDateField
from calendars.systems.attested import MAX_DAYS_FROM_TABULAR, Attested
from calendars.systems.hijri import HIJRI
from calendars.web.language import current_language

__all__ = ["AttestedMonthStart", "HistoricalDateField", "validate_table_name"]


def validate_table_name(name: str) -> None:
    if not registry.TABLE_NAME.fullmatch(name) or name != name.lower():
        raise ValidationError(_("A table's name is one word of small letters, digits and hyphens."))


class AttestedMonthStart(models.Model):
    """The day on which a Hijri month is known to have begun. A table of them is `hijri-attested@table`."""

    table = models.CharField(
        _("table"),
        max_length=50,
        validators=[validate_table_name],
        help_text=_("One table for each place or authority, such as “iran”."),
    )
    year = models.PositiveSmallIntegerField(
        _("Hijri year"), validators=[MinValueValidator(1), MaxValueValidator(Attested.last_year)]
    )
    month = models.PositiveSmallIntegerField(
        _("month"), validators=[MinValueValidator(1), MaxValueValidator(12)]
    )
    first_day = models.IntegerField(_("first day"))  # a Julian Day Number
    source = models.TextField(_("source"), blank=True)

    class Meta:
        ordering = ["table", "year", "month"]
        constraints = [models.UniqueConstraint(fields=["table", "year", "month"], name="month_start_once")]
        verbose_name = _("attested month start")
        verbose_name_plural = _("attested month starts")

    def __str__(self) -> str:
        return f"{formatting.format_month(HIJRI, self.year, self.month, current_language())} ({self.table})"

    def clean(self) -> None:
        if (
            self.first_day is None
            or self.month not in range(1, 13)
            or not 0 < (self.year or 0) <= Attested.last_year
        ):
            return  # each has its own message
        if abs(self.days_from_tabular) > MAX_DAYS_FROM_TABULAR:
            raise ValidationError(
                _("This day is %(days)d days from the computed start of the month. Check its calendar."),
                params={"days": abs(self.days_from_tabular)},
            )

    @property
    def days_from_tabular(self) -> int:
        return self.first_day - HIJRI.to_jdn(self.year, self.month, 1)
