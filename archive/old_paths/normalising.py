from archive.dates.normalising import *  # noqa: F403
