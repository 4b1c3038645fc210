"""What catalogues call their columns."""

from functools import lru_cache

from django.utils.translation import gettext_lazy as _

from archive.exchange.sources.base import column_key

FIELDS = {
    "identifier": _("identifier"),
    "title": _("title"),
    "description": _("description"),
    "transcription": _("transcription"),
    "date": _("date as written"),
    "calendar": _("calendar"),
    "year": _("year"),
    "month": _("month"),
    "day": _("day"),
    "conversion": _("catalogue's conversion"),
    "not_before": _("conversion: not before"),
    "not_after": _("conversion: not after"),
    "role": _("role"),
    "source": _("according to"),
    "kind": _("kind"),
    "type": _("type"),
    "language": _("language"),
    "collection": _("collection"),
    "shelfmark": _("shelfmark"),
    "place": _("place"),
    "subjects": _("subjects"),
    "published": _("published"),
}
# The usual names of each field, the surest first.
_USUAL = {
    "identifier": (
        "identifier, id, record id, item id, uuid, accession number, شناسه, کد, شماره ثبت, شماره مدرک"
    ),
    "title": "title, name, heading, عنوان, نام, عنوان سند, العنوان",
    "description": "description, summary, abstract, desc, شرح, توضیحات, توضیح, چکیده, خلاصه, الوصف",
    "transcription": "transcription, transcript, full text, متن, رونویسی, متن سند",
    "date": (
        "date as written, date original, original date, orig date, date, date text, dating, dated, "
        "wording, تاریخ, تاریخ سند, تاریخ کتابت, تاریخ اصلی, تاریخ نگارش, التاریخ"
    ),
    "calendar": "calendar, date calendar, era, تقویم, گاهشماری, نوع تاریخ, نوع تقویم, التقویم",
    "year": "year, سال, السنة",
    "month": "month, ماه, الشهر",
    "day": "day, روز, الیوم",
    "conversion": (
        "conversion, date standard, standard date, converted date, date converted, date ce, ce date, "
        "date ad, gregorian date, date gregorian, julian date, iso date, when, تاریخ میلادی, معادل "
        "میلادی"
    ),
    "not_before": "not before, date from, start date, earliest date",
    "not_after": "not after, date to, end date, latest date",
    "role": "date role, role, نقش",
    "source": "date source, according to, به نقل از",
    "kind": "kind, record kind",
    "type": "type, genre, form, نوع, گونه, نوع سند",
    "language": "language, languages, lang, زبان, اللغة",
    "collection": "collection, repository, fonds, library, مجموعه, کتابخانه, محل نگهداری",
    "shelfmark": "shelfmark, call number, classmark, شماره بازیابی, شماره نسخه, شماره سند",
    "place": "place, origin, place of origin, location, city, مکان, محل, شهر, محل صدور, محل کتابت",
    "subjects": "subjects, subject, keywords, tags, موضوع, موضوعات, موضوع‌ها, کلیدواژه, کلیدواژه‌ها",
    "published": "published, is published, public, منتشرشده",
}
NESTED = ("datings", "links", "scans", "extra")  # what JSON and TEI can hold in their own shape
_NAMES = {
    column_key(name): (field, rank)
    for field, names in _USUAL.items()
    for rank, name in enumerate(names.split(","))
}


def _look_up(column: str) -> tuple[str, int] | None:
    key = column_key(column[:100])
    stems = (key, key.removeprefix("document"), key.removeprefix("doc"), key.removeprefix("dc"))
    return next((_NAMES[stem] for stem in stems if stem in _NAMES), None)


def is_known(column: str) -> bool:
    return _look_up(column) is not None


@lru_cache(maxsize=64)
def guess(columns: tuple[str, ...]) -> dict[str, str]:
    """Each field's column, as far as the names tell."""
    known = [(found, column) for column in columns if (found := _look_up(column))]
    guessed: dict[str, str] = {}
    for (field, _rank), column in sorted(known, key=lambda item: item[0][1]):
        guessed.setdefault(field, column)
    if "date" in guessed:  # then year, month and day only repeat it
        return {field: column for field, column in guessed.items() if field not in ("year", "month", "day")}
    return guessed if "year" in guessed else {f: c for f, c in guessed.items() if f not in ("month", "day")}


def may_identify(column: str) -> bool:
    """Projects name their key after themselves, as in "pgpid" or "ms_id"."""
    return column_key(column).endswith("id")
