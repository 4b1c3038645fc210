from django.db import models


class RequestCount(models.Model):
    """One client's requests in its latest minute. See `archive.site.throttling`."""

    client = models.CharField(max_length=100, primary_key=True)
    minute = models.IntegerField()
    count = models.IntegerField()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.client
