from archive.editing.suggestions import *  # noqa: F403
