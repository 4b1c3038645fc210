from archive.site.roles import *  # noqa: F403
