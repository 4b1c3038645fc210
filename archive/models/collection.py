from django.db import models
from django.utils.translation import gettext_lazy as _

from archive.models.versioned import Versioned


class Collection(Versioned):
    """A library, fonds or series that holds records."""

    name = models.CharField(_("name"), max_length=255, unique=True)
    description = models.TextField(_("description"), blank=True)

    class Meta:
        ordering = ["name"]
        verbose_name = _("collection")
        verbose_name_plural = _("collections")

    def __str__(self) -> str:
        return self.name
