"""Who did something, also once their account is gone."""

from typing import Any

from django.conf import settings
from django.db import models
from django.db.models.signals import pre_delete
from django.dispatch import receiver


class Attributed(models.Model):
    """Its model has a `user`, who is set to null when deleted."""

    user: Any
    former_user = models.CharField(max_length=150, blank=True, default="", editable=False)

    class Meta:
        abstract = True

    @property
    def user_name(self) -> str:
        return self.user.get_username() if self.user else self.former_user


@receiver(pre_delete, sender=settings.AUTH_USER_MODEL)
def keep_name(instance: Any, using: str, **signal: Any) -> None:
    attributed: list[Any] = Attributed.__subclasses__()
    for model in attributed:
        model._base_manager.using(using).filter(user=instance).update(former_user=instance.get_username())
