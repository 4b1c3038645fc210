from django.db import models


class SuspendedTie(models.Model):
    """A record's parent or link, set aside while its target is deleted. See `archive.records.ties`.

    Either record may be deleted, so neither is a foreign key.
    """

    record_id = models.BigIntegerField(db_index=True)
    target_id = models.BigIntegerField()
    link = models.JSONField(null=True)  # as in a state; null if the target is the parent
    # Of a part: its position in its parent, and the ancestor that it stands under meanwhile.
    position = models.PositiveIntegerField(default=0)
    stand_in_id = models.BigIntegerField(null=True)

    class Meta:
        default_permissions = ()
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.record_id} → {self.target_id}"
