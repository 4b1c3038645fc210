from archive.dates.evidence import *  # noqa: F403
