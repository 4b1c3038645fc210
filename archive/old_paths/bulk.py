from archive.models.bulk import *  # noqa: F403
