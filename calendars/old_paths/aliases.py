from calendars.registry.aliases import *  # noqa: F403
