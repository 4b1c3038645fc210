from archive.showing.linked_data import *  # noqa: F403
