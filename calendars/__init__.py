"""Historical calendars and a parser for dates as sources write them. Needs no Django settings.

>>> import calendars
>>> reading = calendars.parse("۹ رمضان ۴۷۱")
>>> calendars.get("julian").from_jdn(reading.earliest)
Date(year=1079, month=3, day=15)
"""

from pathlib import Path

from calendars.conversion import convert
from calendars.conversion.historical import HistoricalDate
from calendars.core.date import Date
from calendars.core.errors import DateError
from calendars.core.reading import Precision, Reading
from calendars.finding import Mention, find
from calendars.formatting import format_day, format_range, format_reading
from calendars.formatting.edtf import to_edtf
from calendars.messages import Note
from calendars.parsing import parse
from calendars.registry import Locality, available, get, menu
from calendars.systems.base import Calendar

# Modules that have moved still import by their released paths.
__path__.append(str(Path(__file__).with_name("old_paths")))

__all__ = [
    "Calendar",
    "Date",
    "DateError",
    "HistoricalDate",
    "Locality",
    "Mention",
    "Note",
    "Precision",
    "Reading",
    "available",
    "convert",
    "find",
    "format_day",
    "format_range",
    "format_reading",
    "get",
    "menu",
    "parse",
    "to_edtf",
]
