from django.urls import path

from calendars.views import converter

app_name = "calendars"
urlpatterns = [
    path("convert/", converter.converter, name="convert"),
    path("convert/preview/", converter.preview, name="preview"),
]
