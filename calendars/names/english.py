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
            "Farvardin, Ordibehesht, Khordad, Tir, Mordad, Shahrivar, Mehr, Aban, Azar, Dey, Bahman, "
            "Esfand, Andargah"
        ),
        "western": numbered(
            "January, February, March, April, May, June, July, August, September, October, November, December"
        ),
        "hebrew": numbered(
            "Nisan, Iyyar, Sivan, Tammuz, Av, Elul, Tishri, Heshvan, Kislev, Tevet, Shevat, Adar, Adar II"
        ),
        "hebrew-leap": {12: "Adar I"},
        "zodiac": numbered("Hamal, Sawr, Jawza, Saratan, Asad, Sonbola, Mizan, Aqrab, Qaws, Jadi, Dalw, Hut"),
        "syriac": numbered(
            "Kanun II, Şubat, Mart, Nisan, Mayıs, Haziran, Temmuz, Ağustos, Eylül, Teşrin I, Teşrin II, "
            "Kanun I"
        ),
        "seleucid": numbered(
            "Tishrin I, Tishrin II, Kanun I, Kanun II, Shubat, Adar, Nisan, Iyyar, Haziran, Tammuz, Ab, Elul"
        ),
        "coptic": numbered(
            "Tut, Baba, Hatur, Kiyahk, Tuba, Amshir, Baramhat, Baramuda, Bashans, Bauna, Abib, Misra, Nasi"
        ),
        "ethiopic": numbered(
            "Meskerem, Tikimt, Hidar, Tahsas, Tirr, Yekatit, Megabit, Miyazya, Ginbot, Senie, Hamle, "
            "Nehase, Pagume"
        ),
        "egyptian": numbered(
            "Thoth, Phaophi, Athyr, Choiak, Tybi, Mechir, Phamenoth, Pharmouthi, Pachon, Payni, Epiphi, "
            "Mesore, Epagomenae"
        ),
        "armenian": numbered(
            "Navasard, Horri, Sahmi, Tre, Kaghots, Arach, Mehekan, Areg, Ahekan, Mareri, Margats, Hrotits, "
            "Aveleats"
        ),
    },
    eras={
        "hijri": "AH",
        "solar-hijri": "SH",
        "christian": "CE",
        "julian": "Julian",
        "gregorian": "Gregorian",
        "hebrew": "AM",
        "seleucid-hebrew": "Era of Documents",
        "shahanshahi": "Shahanshahi",
        "jalali-era": "Maliki",
        "yazdegerdi": "Yazdegerdi",
        "farsi": "Farsi",
        "coptic": "Coptic",
        "ethiopic": "Ethiopic",
        "egyptian": "Egyptian",
        "rumi": "Rumi",
        "seleucid": "AG",
        "florence": "Annunciation style",
        "pisa": "Pisan style",
        "venice": "Venetian style",
        "easter": "Easter style",
        "nativity": "Nativity style",
        "parsi-shahanshahi": "Shenshai",
        "ilahi": "Ilahi",
        "byzantine": "Byzantine",
        "armenian": "Armenian",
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
        "hijri-15": "Hijri, 15th year leap",
        "hijri-fatimid": "Hijri, Fatimid",
        "hijri-habash": "Hijri, Habash al-Hasib",
        "hijri-triennial": "Hijri, triennial",
        "thursday": "Thursday epoch",
        "hijri-umalqura": "Hijri, Umm al-Qura",
        "hijri-crescent": "Hijri by crescent",
        "own-place": "at the date's place",
        "hijri-attested": "Hijri as attested",
        "solar-hijri-borji": "Solar Hijri, zodiac months",
        "shahanshahi": "Shahanshahi",
        "solar-hijri-33": "Solar Hijri, 33-year cycle",
        "solar-hijri-behruz": "Solar Hijri, Behruz and Birashk",
        "solar-hijri-sayyad": "Solar Hijri, Sayyad",
        "solar-hijri-akrami": "Solar Hijri, Akrami",
        "solar-hijri-malek": "Solar Hijri, Malek",
        "solar-hijri-abdollahy": "Solar Hijri, Abdollahy",
        "solar-hijri-kaveh": "Solar Hijri, Kaveh",
        "jalali-era": "Jalali (Maliki) era",
        "jalali-era-zodiac-fixed": "Jalali era, fixed zodiac months",
        "jalali-era-zodiac": "Jalali era, zodiac months",
        "yazdegerdi": "Yazdegerdi",
        "yazdegerdi-old": "Yazdegerdi, old style",
        "farsi": "Farsi (Magian) era",
        "farsi-old": "Farsi era, old style",
        "coptic": "Coptic",
        "ethiopic": "Ethiopic",
        "egyptian": "Egyptian (Nabonassar)",
        "rumi": "Rumi (Ottoman fiscal)",
        "seleucid": "Seleucid (Syriac)",
        "florence": "year from 25 March (Florence, England)",
        "pisa": "year from the 25 March before (Pisa)",
        "venice": "year from 1 March (Venice)",
        "easter": "year from Easter (France)",
        "nativity": "year from Christmas",
        "parsi-shahanshahi": "Parsi Shahanshahi (Shenshai)",
        "ilahi": "Ilahi (Akbar)",
        "byzantine": "Byzantine Anno Mundi",
        "armenian": "Armenian",
    },
    families={
        "hijri": "Lunar Hijri",
        "solar-hijri": "Solar Hijri",
        "christian": "Christian",
        "hebrew": "Hebrew",
        "common": "Common",
        "other": "Other eras",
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
        "be": "Belgium",
        "de-catholic": "Catholic Germany",
        "ch-catholic": "Catholic Switzerland",
        "ch-protestant": "Protestant Switzerland",
        "tr": "Turkey",
        "yu": "Yugoslavia",
        "jp": "Japan",
        "cn": "China",
    },
    cities={
        "tehran": "Tehran",
        "isfahan": "Isfahan",
        "mecca": "Mecca",
        "medina": "Medina",
        "cairo": "Cairo",
        "istanbul": "Istanbul",
        "baghdad": "Baghdad",
        "damascus": "Damascus",
        "jerusalem": "Jerusalem",
        "tabriz": "Tabriz",
        "shiraz": "Shiraz",
        "mashhad": "Mashhad",
        "herat": "Herat",
        "kabul": "Kabul",
        "samarkand": "Samarkand",
        "delhi": "Delhi",
        "fez": "Fez",
        "cordoba": "Cordoba",
    },
    variant="{}, {}",
    easter_sides={"before": "before Easter", "after": "after Easter"},
    semicolon="; ",
    span="{} – {}",
    not_before="not before {}",
    not_after="not after {}",
)
