from archive.editing.duplicates import *  # noqa: F403
