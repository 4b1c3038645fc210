from calendars.formatting.edtf import *  # noqa: F403
