from calendars.reckoning.periods import *  # noqa: F403
