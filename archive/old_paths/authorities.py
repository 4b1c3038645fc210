from archive.search.authorities import *  # noqa: F403
