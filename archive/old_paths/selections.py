from archive.editing.selections import *  # noqa: F403
