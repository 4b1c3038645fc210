"""Moments of time in words."""

import math

from calendars import format_day
from calendars.names import names_in

IRAN_HOURS = 3.5  # mean time at 52.5° E


def moment(
    julian_date: float, language: str, hours_east: float = 0, seconds: bool = False
) -> dict[str, object]:
    unit = 86400 if seconds else 1440
    jdn, part = divmod(math.floor((julian_date + 0.5 + hours_east / 24) * unit + 0.5), unit)
    clock = (
        f"{part // 3600:02}:{part // 60 % 60:02}:{part % 60:02}"
        if seconds
        else f"{part // 60:02}:{part % 60:02}"
    )
    return {
        "julian_date": round(julian_date, 5),
        "day": format_day("christian", jdn, language),
        "time": names_in(language).number(clock),
    }


def day_with_weekday(jdn: int, language: str) -> str:
    return f"{names_in(language).weekdays[jdn % 7]} {format_day('christian', jdn, language)}"
