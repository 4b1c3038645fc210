from django.urls import path

from calendars.api import convert

urlpatterns = [
    path("calendars/", convert.CalendarsView.as_view()),
    path("convert/", convert.ConvertView.as_view()),
]
