from django.urls import path

from calendars.api import convert, find, workbench
from calendars.workbench import TOOLS

urlpatterns = [
    path("calendars/", convert.CalendarsView.as_view()),
    path("convert/", convert.ConvertView.as_view()),
    path("find/", find.FindView.as_view()),
    *(path(f"{name}/", workbench.view_of(name)) for name in TOOLS),
]
