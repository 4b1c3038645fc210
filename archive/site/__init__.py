"""Settings, routes and entry points of a Tarikh site."""
