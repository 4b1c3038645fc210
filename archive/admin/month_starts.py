"""Attested month starts, with history like everything else."""

from django.contrib import admin

from archive.admin.history import HistoryAdmin
from calendars.admin import MonthStartAdmin
from calendars.models import AttestedMonthStart

admin.site.unregister(AttestedMonthStart)


@admin.register(AttestedMonthStart)
class MonthStartHistoryAdmin(MonthStartAdmin, HistoryAdmin):
    pass
