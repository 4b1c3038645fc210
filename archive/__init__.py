"""The archive: records, their datings, and every way in and out."""

from pathlib import Path

__version__ = "0.3"

# Modules that have moved still import by their released paths.
__path__.append(str(Path(__file__).with_name("old_paths")))
