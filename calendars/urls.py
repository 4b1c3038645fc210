from django.urls import path

from calendars.views import converter, workbench

app_name = "calendars"
urlpatterns = [
    path("convert/", converter.converter, name="convert"),
    path("convert/preview/", converter.preview, name="preview"),
    path("workbench/", workbench.index, name="workbench"),
    path("workbench/<slug:name>/", workbench.tool, name="tool"),
]
