"""What `tarikh --help` prints. Each line is the first sentence of that command's own help."""

import re
import shutil
import textwrap

import django
from django.core.management import get_commands, load_command_class

_OUR_APPS = ("archive", "calendars")
_FIRST = "serve"
_MAX_COLUMNS = 120


def of_commands() -> str:
    django.setup()
    commands = get_commands()
    ours = sorted((name for name in commands if commands[name] in _OUR_APPS), key=lambda n: (n != _FIRST, n))
    others = ", ".join(sorted(set(commands) - set(ours)))
    width = max(map(len, ours))
    columns = min(shutil.get_terminal_size((_MAX_COLUMNS, 0)).columns, _MAX_COLUMNS)
    return "\n".join(
        [
            "Usage: tarikh COMMAND [options]. `tarikh COMMAND --help` says more of each.",
            "",
            *(f"  {name:{width}}  {_summary(commands[name], name)}" for name in ours),
            "",
            "From Django and its add-ons:",
            textwrap.fill(others, columns, initial_indent="  ", subsequent_indent="  "),
        ]
    )


def _summary(app: str, name: str) -> str:
    return re.split(r"(?<=\.)\s", str(load_command_class(app, name).help), maxsplit=1)[0]
