"""Names in English."""

from calendars.names.table import Names, numbered

NAMES = Names(
    digits="0123456789",
    weekdays=("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"),
    months={
        "hijri": numbered(
            "Muharram, Safar, Rabi I, Rabi II, Jumada I, Jumada II, Rajab, Shaban, Ramadan, Shawwal,"
            "Dhu al-Qada, Dhu al-Hijja"
        ),
        "iranian": numbered(
            "Farvardin, Ordibehesht, Khordad, Tir, Mordad, Shahrivar, Mehr, Aban, Azar, Dey, Bahman, Esfand"
        ),
        "western": numbered(
            "January, February, March, April, May, June, July, August, September, October, November, December"
        ),
        "hebrew": numbered(
            "Nisan, Iyyar, Sivan, Tammuz, Av, Elul, Tishri, Heshvan, Kislev, Tevet, Shevat, Adar, Adar II"
        ),
        "hebrew-leap": {12: "Adar I"},
    },
    eras={
        "hijri": "AH",
        "solar-hijri": "SH",
        "christian": "CE",
        "julian": "Julian",
        "gregorian": "Gregorian",
        "hebrew": "AM",
        "seleucid-hebrew": "Era of Documents",
    },
    before_era={"hijri": "BH", "christian": "BCE", "julian": "BCE Julian", "gregorian": "BCE Gregorian"},
    before_any_era="before the epoch",
    calendars={
        "hijri": "Lunar Hijri",
        "solar-hijri": "Solar Hijri",
        "christian": "Christian (Julian, Gregorian from 1582)",
        "julian": "Julian",
        "gregorian": "Gregorian",
        "hebrew": "Hebrew",
        "seleucid-hebrew": "Hebrew, Era of Documents",
    },
    families={
        "hijri": "Lunar Hijri",
        "solar-hijri": "Solar Hijri",
        "christian": "Christian",
        "hebrew": "Hebrew",
    },
    regions={
        "it": "Italy",
        "es": "Spain",
        "pt": "Portugal",
        "pl": "Poland",
        "fr": "France",
        "holland": "Holland",
        "hu": "Hungary",
        "de-protestant": "Protestant Germany",
        "dk": "Denmark",
        "no": "Norway",
        "gb": "Britain",
        "se": "Sweden",
        "fi": "Finland",
        "bg": "Bulgaria",
        "ru": "Russia",
        "ro": "Romania",
        "gr": "Greece",
    },
    span="{} – {}",
    not_before="not before {}",
    not_after="not after {}",
)
