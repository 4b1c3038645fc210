from calendars.web.passages import *  # noqa: F403
