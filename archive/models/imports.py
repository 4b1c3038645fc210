"""What each import did, so that it can be repeated and undone."""

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from archive.models.attributed import Attributed
from archive.models.compact import CompressedTextField

# Of deliveries. Those of `find_dates` have no key, and say nothing of what a catalogue gave.
FROM_A_FILE = ~models.Q(key="")


class Import(Attributed):
    source = models.CharField(_("source"), max_length=255, blank=True)
    file = models.TextField(_("file"))
    options = models.JSONField(default=dict)
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, "+", verbose_name=_("user"), null=True, blank=True
    )
    at = models.DateTimeField(_("time"), default=timezone.now)
    report = models.JSONField(default=dict)  # see `archive.exchange.report`
    # The revisions of the people, places and collections that it made or added to, by id.
    authorities = models.JSONField(default=list)
    undone_at = models.DateTimeField(_("undone"), null=True, blank=True)

    class Meta:
        default_permissions = ()  # the permission to import covers these
        ordering = ["-pk"]
        verbose_name = _("import")
        verbose_name_plural = _("imports")

    def __str__(self) -> str:
        return f"{self.pk}: {self.file}"


class Delivery(models.Model):
    """What one import gave one record. It outlives the record, so that a deletion stands."""

    batch = models.ForeignKey(Import, models.CASCADE, "deliveries")
    record = models.ForeignKey("Record", models.DO_NOTHING, "deliveries", db_constraint=False)
    key = models.CharField(max_length=255)  # the identifier as the source gave it
    fingerprint = models.CharField(max_length=48)  # of the row, however it was mapped
    top_id = models.BigIntegerField(null=True)  # of a part: the outermost record that its file nests it in
    file = models.TextField()
    from_export = models.BooleanField(default=False)  # a file of Tarikh's own, and not a catalogue
    source_text = CompressedTextField()  # the row or element, for staff to see
    # The source's last word on each field, in this import or an earlier one. See `storing.deliveries`.
    given = models.JSONField()
    revision = models.BigIntegerField(null=True)  # the id of the one that it wrote
    changes = models.JSONField(null=True)  # {field: [before, after]}; null if it created the record

    class Meta:
        default_permissions = ()
        ordering = ["pk"]
        indexes = [
            models.Index(fields=["key"], name="delivery_key"),
            models.Index(fields=["fingerprint"], name="delivery_fingerprint"),
            models.Index(fields=["top_id"], condition=models.Q(top_id__isnull=False), name="delivery_top"),
        ]

    def __str__(self) -> str:
        return f"{self.file}: {self.key}"
