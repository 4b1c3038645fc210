"""Attested month starts, with history like everything else."""

from django.contrib import admin

from archive.admin.forms import ExactForm
from archive.admin.history import HistoryAdmin
from calendars.admin import MonthStartAdmin, MonthStartForm
from calendars.models import AttestedMonthStart

admin.site.unregister(AttestedMonthStart)


class ExactMonthStartForm(MonthStartForm, ExactForm):
    pass


@admin.register(AttestedMonthStart)
class MonthStartHistoryAdmin(MonthStartAdmin, HistoryAdmin):
    form = ExactMonthStartForm
