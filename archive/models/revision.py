from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from archive.models.attributed import Attributed
from archive.models.compact import StateField


class Revision(Attributed):
    """The whole state of a record, person, place or collection after one change. See `archive.records`."""

    class Action(models.TextChoices):
        CREATED = "created", _("created")
        CHANGED = "changed", _("changed")
        REVERTED = "reverted", _("reverted")
        DELETED = "deleted", _("deleted")

    model = models.CharField(max_length=64)  # the concrete model's label, such as "archive.record"
    object_id = models.BigIntegerField()
    # The object's version in this state. Null for a few whose number release 0.2 lost.
    version = models.PositiveIntegerField(null=True)
    action = models.CharField(_("action"), max_length=16, choices=Action.choices)
    at = models.DateTimeField(_("time"), default=timezone.now)
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, "+", verbose_name=_("user"), null=True, blank=True
    )
    comment = models.TextField(_("comment"), blank=True)
    state = StateField()  # of a deletion: the last state

    class Meta:
        default_permissions = ()
        ordering = ["-pk"]
        indexes = [
            models.Index(fields=["object_id", "model"], name="revision_object"),
            models.Index(fields=["model"], condition=models.Q(action="deleted"), name="revision_deleted"),
        ]
        verbose_name = _("revision")
        verbose_name_plural = _("revisions")

    def __str__(self) -> str:
        return f"{self.model} {self.object_id} {self.action}"
