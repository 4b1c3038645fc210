from archive.editing.renormalising import *  # noqa: F403
