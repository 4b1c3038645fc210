from calendars.web.language import *  # noqa: F403
