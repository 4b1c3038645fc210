import secrets
from pathlib import Path

from django.conf import settings
from django.db import models
from django.utils import timezone

from archive.models.attributed import Attributed


def _new_token() -> str:
    return secrets.token_hex(16)


class Job(Attributed):
    """Long work that someone has asked for in the admin. See `archive.jobs`."""

    class State(models.TextChoices):
        WAITING = "waiting"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    token = models.CharField(max_length=32, unique=True, default=_new_token)
    kind = models.CharField(max_length=32)
    title = models.TextField()
    arguments = models.JSONField(default=dict)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, "+", null=True)
    language = models.CharField(max_length=16)
    at = models.DateTimeField(default=timezone.now)
    state = models.CharField(max_length=16, choices=State.choices, default=State.WAITING)
    result = models.JSONField(default=dict)

    class Meta:
        default_permissions = ()  # it is its user's alone
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.title

    @property
    def folder(self) -> Path:
        """Among the uploads, which all workers share."""
        return Path(settings.MEDIA_ROOT) / "jobs" / self.token
