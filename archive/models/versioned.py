from typing import Any

from django.db import models, transaction


class Versioned(models.Model):
    """Something with a history. Its changes are counted, so that editors can detect each other."""

    version = models.PositiveIntegerField(default=0, editable=False)

    class Meta:
        abstract = True

    @transaction.atomic(savepoint=False)
    def save(self, *args: Any, **kwargs: Any) -> None:
        """Save, but keep the stored version: this instance may be older, and only a revision changes it."""
        if not self._state.adding:
            stored = type(self)._base_manager.select_for_update(no_key=True).filter(pk=self.pk)
            self.version = stored.values_list("version", flat=True).first() or self.version
        super().save(*args, **kwargs)
