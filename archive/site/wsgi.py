from django.core.wsgi import get_wsgi_application

from archive.site import home

home.choose_settings()
application = get_wsgi_application()
