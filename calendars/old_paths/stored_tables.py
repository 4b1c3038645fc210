from calendars.models.stored_tables import *  # noqa: F403
