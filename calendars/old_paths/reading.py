from calendars.core.reading import *  # noqa: F403
