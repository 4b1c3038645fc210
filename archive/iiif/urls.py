from django.urls import path

from archive.iiif import views

urlpatterns = [
    path("<int:pk>/manifest.json", views.record_manifest, name="iiif-manifest"),
    path("<int:pk>/<slug:name>", views.image_service, name="iiif-image"),
    path("<int:pk>/<slug:name>/info.json", views.image_information),
    path("<int:pk>/<slug:name>/<region>/<size>/<rotation>/<file>", views.image),
]
