from archive.history.differences import *  # noqa: F403
