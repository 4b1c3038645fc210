from archive.text.languages import *  # noqa: F403
