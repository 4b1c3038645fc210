from typing import Any

from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.utils.translation import gettext_lazy as _

from archive.guards import waiting
from archive.models import access, table
from archive.models.versioned import Versioned
from calendars import DateError, registry
from calendars.web.language import current_language


def validate_calendar(name: str) -> None:
    try:
        registry.get(name)
    except DateError as error:
        raise ValidationError(error.text(current_language())) from error


class Collection(Versioned, access.Access):
    """A library, fonds or series that holds records."""

    name = models.CharField(_("name"), max_length=255, unique=True)
    institution = models.CharField(_("institution"), max_length=255, blank=True)
    description = models.TextField(_("description"), blank=True)
    calendar = models.CharField(
        _("usual calendar"),
        max_length=255,
        blank=True,
        default="",
        validators=[validate_calendar],
        help_text=_("Settles its records' dates that name no calendar, such as a bare “1290”."),
    )

    class Meta:
        ordering = ["name"]
        verbose_name = _("collection")
        verbose_name_plural = _("collections")

    def __str__(self) -> str:
        return self.name

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        """Its records are read in its usual calendar, found by its institution, and shown on its terms."""
        before = Collection.objects.filter(pk=self.pk).first() if self.pk else None
        super().save(*args, **kwargs)
        if before and before.calendar != self.calendar:
            self.records.all().read_again()
        elif before and [*table.texts(before)] != [*table.texts(self)]:
            self.records.all().derive_again()
        if before and access.stated(before) != access.stated(self):
            waiting.keep_imports_out()
            ids = list(self.records.values_list("pk", flat=True))
            access.refresh(ids)
            access.pass_down(ids)
