from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models, transaction
from django.utils.translation import gettext_lazy as _

from archive.models import table
from archive.models.versioned import Versioned
from calendars import Locality, registry


def validate_region(region: str) -> None:
    if region not in registry.REGIONS:
        raise ValidationError(
            _("Choose one of: %(regions)s."), params={"regions": ", ".join(registry.REGIONS)}
        )


class Place(Versioned):
    """Where something was written or happened."""

    name = models.CharField(_("name"), max_length=255, unique=True)
    other_names = models.TextField(_("other names"), blank=True, help_text=_("One to a line."))
    latitude = models.FloatField(
        _("latitude"), null=True, blank=True, validators=[MinValueValidator(-90), MaxValueValidator(90)]
    )
    longitude = models.FloatField(
        _("longitude"), null=True, blank=True, validators=[MinValueValidator(-180), MaxValueValidator(180)]
    )
    identifiers = models.TextField(
        _("outside identifiers"), blank=True, help_text=_("Addresses in gazetteers, one to a line.")
    )
    description = models.TextField(_("description"), blank=True)
    region = models.CharField(
        _("Gregorian changeover"),
        max_length=32,
        blank=True,
        validators=[validate_region],
        help_text=_("Whose change from the Julian to the Gregorian calendar this place followed."),
    )

    class Meta:
        ordering = ["name"]
        verbose_name = _("place")
        verbose_name_plural = _("places")

    def __str__(self) -> str:
        return self.name

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        """Save, and bring the place's records up to date if what bears on them has changed."""
        before = Place.objects.filter(pk=self.pk).first() if self.pk else None
        super().save(*args, **kwargs)
        if before and before.locality != self.locality:
            self.records.model.objects.filter(
                models.Q(place=self) | models.Q(pk__in=self.datings.values("record"))
            ).read_again()
        elif before and [*table.texts(before)] != [*table.texts(self)]:
            self.records.all().derive_again()

    def clean(self) -> None:
        if (self.latitude is None) != (self.longitude is None):
            raise ValidationError(_("Give both latitude and longitude, or neither."))

    @property
    def locality(self) -> Locality:
        return Locality(self.region, self.latitude, self.longitude)
