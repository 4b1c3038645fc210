from archive.site.backups import *  # noqa: F403
