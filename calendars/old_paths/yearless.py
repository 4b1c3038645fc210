from calendars.reckoning.yearless import *  # noqa: F403
