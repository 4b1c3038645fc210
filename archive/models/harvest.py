"""When published records changed, for harvesters. Triggers write these rows: see `archive.datestamps`."""

from django.db import models


class ChangeSet(models.Model):
    """Changes that were committed together. Its time is set only after the commit."""

    stamp = models.DateTimeField(null=True, db_index=True)
    # It added published records from this id on, and so stands for them all without a row for each.
    first_record = models.BigIntegerField(null=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return f"changes of {self.stamp or 'just now'}"


class Change(models.Model):
    """What harvesters are given of a record has changed. It outlives the record, which may be recovered."""

    record_id = models.BigIntegerField()
    # With no index, a harvest reads on in order of record, and does not sort a large set for each page.
    change_set = models.ForeignKey(ChangeSet, models.DO_NOTHING, "+", db_constraint=False, db_index=False)

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["record_id", "change_set"], name="change_once")]

    def __str__(self) -> str:
        return f"record {self.record_id} changed"


class Withdrawal(models.Model):
    """An identifier has ceased to name a published record. It keeps only what was public."""

    identifier = models.CharField(max_length=255, db_index=True)
    kind = models.CharField(max_length=16)
    collection_id = models.BigIntegerField(null=True)
    change_set = models.ForeignKey(ChangeSet, models.DO_NOTHING, "+", db_constraint=False)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return f"{self.identifier} withdrawn"
