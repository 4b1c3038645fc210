from django.urls import path

from archive.pages import citation, export, person, record, scans, search

urlpatterns = [
    path("", search.search_page, name="search"),
    path("records/<int:pk>/", record.record_page, name="record"),
    path("records/<int:pk>/cite/<str:format>/", citation.download, name="citation"),
    path("unapi/", citation.unapi, name="unapi"),
    path("people/<int:pk>/", person.person_page, name="person"),
    path("id/<path:identifier>", record.by_identifier, name="identifier"),
    path("export/<str:format>/", export.export_search, name="export"),
    path("files/<path:name>", scans.scan_file, name="scan"),
]
