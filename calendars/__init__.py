"""Historical calendars and a parser for dates as sources write them. Needs no Django settings.

>>> import calendars
>>> reading = calendars.parse("۹ رمضان ۴۷۱")
>>> calendars.get("julian").from_jdn(reading.earliest)
Date(year=1079, month=3, day=15)
"""

from calendars.conversion import convert
from calendars.conversion.historical import HistoricalDate
from calendars.edtf import to_edtf
from calendars.finding import Mention, find
from calendars.formatting import format_day, format_range, format_reading
from calendars.messages import DateError, Note
from calendars.parsing import parse
from calendars.reading import Precision, Reading
from calendars.registry import Locality, available, get, menu
from calendars.systems.base import Calendar, Date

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
