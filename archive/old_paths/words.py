from archive.text.words import *  # noqa: F403
