"""What the archive says of itself: its name and looks, its terms of access, and its pages."""

import re
from typing import Any

from django.apps import apps
from django.conf import settings
from django.core.validators import RegexValidator
from django.db import models, transaction
from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext_lazy as _

from archive.guards import waiting
from archive.models import access
from archive.models.versioned import Versioned

USUAL_COLOUR = "#14504f"
COLOUR = re.compile(r"\A#[0-9a-fA-F]{6}\Z")


class InEachLanguage(Versioned):
    """Something with texts in each language of the interface, as {language: {name: text}}."""

    texts = models.JSONField(_("texts"), default=dict, blank=True)

    class Meta:
        abstract = True

    def worded(self, name: str) -> str:
        """The text in the reader's language, or else in the first that has it."""
        languages = [(translation.get_language() or "")[:2], *dict(settings.LANGUAGES)]
        return next(filter(None, (self.texts.get(code, {}).get(name) for code in languages)), "")


class Site(InEachLanguage, access.Access):
    """The one row of settings that are edited in the admin."""

    colour = models.CharField(
        _("colour"), max_length=7, default=USUAL_COLOUR, validators=[RegexValidator(COLOUR)]
    )
    email = models.EmailField(_("email address"), blank=True, help_text=_("Given to harvesters."))
    logo = models.BinaryField(null=True)  # a small PNG, here so that every backup has it
    logo_stamp = models.CharField(max_length=16, blank=True, editable=False)  # empty without a logo
    # Imports before 0.3 may have stored private notes as public. See `archive.exchange.sifting`.
    needs_sifting = models.BooleanField(default=False, editable=False)

    class Meta:
        default_permissions = ("view", "change")
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="site_only_one")]
        verbose_name = verbose_name_plural = _("site")

    def __str__(self) -> str:
        return self.name

    @transaction.atomic
    def save(self, *args: Any, **kwargs: Any) -> None:
        """Its terms of access hold for every record that has no others."""
        self.pk, before = 1, Site.current()
        super().save(*args, **kwargs)
        if access.stated(before) != access.stated(self):
            waiting.keep_imports_out()
            records = apps.get_model("archive.Record").objects.order_by("pk")
            access.refresh(list(records.values_list("pk", flat=True)))

    def get_absolute_url(self) -> str:
        return reverse("search")

    @classmethod
    def current(cls) -> "Site":
        """The stored settings, or the usual ones."""
        return Site.objects.defer("logo").first() or Site()

    @property
    def name(self) -> str:
        return self.worded("name") or settings.TARIKH_NAME

    @property
    def has_own_colour(self) -> bool:
        return self.colour != USUAL_COLOUR

    @property
    def heading(self) -> str:
        """Its name, which is translated while it is still the program's."""
        return str(_("Tarikh")) if self.name == "Tarikh" else self.name


class Page(InEachLanguage):
    """A further page, such as the archive's history or its opening hours."""

    slug = models.SlugField(
        _("address"), unique=True, allow_unicode=True, help_text=_("Its end, as “about” in /pages/about/.")
    )
    position = models.PositiveSmallIntegerField(_("position"), default=1, help_text=_("In the menu."))
    published = models.BooleanField(_("published"), default=True)

    class Meta:
        ordering = ["position", "pk"]
        verbose_name = _("page")
        verbose_name_plural = _("pages")

    def __str__(self) -> str:
        return self.worded("title") or self.slug

    def get_absolute_url(self) -> str:
        return reverse("page", args=[self.slug])
