"""The historian's tools. Each is one form, which gives both its page and its API route."""

from calendars.workbench.abjad import Abjad
from calendars.workbench.crescent import Accuracy, Crescent
from calendars.workbench.disc import Disc
from calendars.workbench.grid import Grid
from calendars.workbench.leap_years import LeapYears
from calendars.workbench.lunations import Lunations
from calendars.workbench.nowruz import Nowruz
from calendars.workbench.perpetual import Backwards, Forwards
from calendars.workbench.solve import Solve
from calendars.workbench.tool import Tool
from calendars.workbench.weigh import Weigh
from calendars.workbench.working import ShowWorking

TOOLS: dict[str, type[Tool]] = {
    "solve": Solve,
    "weigh": Weigh,
    "grid": Grid,
    "working": ShowWorking,
    "tables": Forwards,
    "tables-backwards": Backwards,
    "disc": Disc,
    "abjad": Abjad,
    "crescent": Crescent,
    "lunations": Lunations,
    "accuracy": Accuracy,
    "nowruz": Nowruz,
    "leap-years": LeapYears,
}
