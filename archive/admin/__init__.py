"""Data entry."""

from django.contrib import admin
from django.utils.translation import gettext_lazy as _

from archive.admin import authorities, month_starts, records, review  # noqa: F401

admin.site.site_header = admin.site.site_title = _("Tarikh")
admin.site.index_title = _("Cataloguing")
admin.site.enable_nav_sidebar = False  # the lists need the width
