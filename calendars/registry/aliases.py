"""Other names for the calendars: CLDR's, those usual in TEI catalogues, and everyday ones."""

ALIASES = {
    "hijri": "islamic, islamic-civil, islamicc, hijri-qamari, qamari, hijra, hijrah, ah, muslim, hicri,"
    "قمری, هجری, هـ.ق, ق",
    "hijri-thursday": "islamic-tbla",
    "hijri-umalqura": "islamic-umalqura, umm-al-qura, ummalqura",
    "hijri-crescent@mecca": "islamic-rgsa",
    "solar-hijri": "persian, iranian, hijri-shamsi, shamsi, jalali, جلالی, sh,"
    "شمسی, خورشیدی, هجری خورشیدی, هـ.ش, ش",
    "solar-hijri-behruz": "solar-hijri-birashk",
    "solar-hijri-borji": "borji, برجی",
    "jalali-era": "maliki, iranian-jalali, ملکی",
    "yazdegerdi": "yazdgerdi, yazdgirdi, yazdigirdi, yazdigird, iranian-yazdigird, kadmi, qadimi",
    "parsi-shahanshahi": "shenshai",
    "farsi": "magian",
    "christian": "ad, ce, western, miladi, میلادی",
    "christian-florence@gb": "christian-england",
    "gregorian": "gregory, iso8601, iso, proleptic-gregorian",
    "hebrew": "anno-mundi, am, jewish",
    "seleucid-hebrew": "era-of-documents, era-of-contracts",
    "seleucid": "seleucid-syriacmonths, syriac, anno-graecorum, ag, alexandrian, سلوکی, اسکندری",
    "rumi": "ottoman-fiscal, ottomanfiscal, mali, رومی, مالی",
    "coptic": "coptic-eom, era-of-martyrs",
    "ethiopic": "ethiopian",
    "egyptian": "nabonassar",
}
