from django.contrib import admin
from django.urls import include, path

from archive import oai
from archive.site.health import healthz

urlpatterns = [
    path("", include("archive.pages.urls")),
    path("", include("calendars.urls")),
    path("api/", include("archive.api.urls")),
    path("iiif/", include("archive.iiif.urls")),
    path("admin/", admin.site.urls),
    path("i18n/", include("django.conf.urls.i18n")),
    path("oai/", oai.endpoint, name="oai"),
    path("healthz", healthz),
]

handler400 = "archive.guards.errors.bad_request"
handler403 = "archive.guards.errors.forbidden"
handler404 = "archive.guards.errors.not_found"
handler500 = "archive.guards.errors.server_error"
