from django.db import models


class Versioned(models.Model):
    """Something with a history. Its changes are counted, so that editors can detect each other."""

    version = models.PositiveIntegerField(default=0, editable=False)

    class Meta:
        abstract = True
