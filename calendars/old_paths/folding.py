from calendars.names.folding import *  # noqa: F403
