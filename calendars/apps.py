from django.apps import AppConfig
from django.core.signals import request_started
from django.db.models.signals import post_delete, post_save
from django.utils.translation import gettext_lazy as _


class CalendarsConfig(AppConfig):
    name = "calendars"
    verbose_name = _("Calendars")
    default_auto_field = "django.db.models.BigAutoField"

    def ready(self) -> None:
        from calendars.models.stored_tables import STORED
        from calendars.systems import attested

        if STORED not in attested.sources:
            attested.sources.append(STORED)
        request_started.connect(STORED.forget)
        for signal in (post_save, post_delete):
            signal.connect(STORED.forget, sender=self.get_model("AttestedMonthStart"))
