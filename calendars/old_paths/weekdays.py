from calendars.reckoning.weekdays import *  # noqa: F403
