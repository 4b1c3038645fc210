"""What catalogues call their columns: by their usual names, or else by the words in them."""

import re
from functools import lru_cache

from django.utils.translation import gettext_lazy as _

from archive.exchange.base import column_key
from archive.models.parts import ROLES, SECTION_LABELS
from calendars.names.folding import fold

PEOPLE = (
    *(
        "author",
        "creator",
        "translator",
        "scribe",
        "artist",
        "binder",
        "owner",
        "donor",
        "sender",
        "recipient",
    ),
    *("witness", "contributor", "mentioned"),
)
SECTIONS = {
    label.replace(" ", "_"): label
    for label in (
        *("contents", "incipit", "explicit", "colophon", "physical description", "provenance", "biography"),
        *("arrangement", "access", "notes"),
    )
}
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
    "rights": _("rights"),
    "scans_access": _("access to scans"),
    "embargo": _("embargo"),
    "private_notes": _("private notes"),
    "institution": _("institution"),
    "parent": _("part of"),
    "level": _("level"),
    "images": _("images held elsewhere"),
    **{role: ROLES[role] for role in PEOPLE},
    **{name: SECTION_LABELS[label] for name, label in SECTIONS.items()},
}
# The usual names of each field, the surest first.
_USUAL = {
    "identifier": (
        "identifier, id, record id, item id, uuid, accession number, شناسه, کد, شماره ثبت, شماره مدرک"
    ),
    "title": (
        "title, name, heading, عنوان, نام, عنوان سند, العنوان, نام اثر, نام کتاب, اسم الکتاب, "
        "eser adı, kitap adı"
    ),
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
    "not_before": "not before, date from, start date, earliest date, start, from, از تاریخ",
    "not_after": "not after, date to, end date, latest date, end, to, تا تاریخ",
    "role": "date role, role, نقش",
    "source": "date source, according to, به نقل از",
    "kind": "kind, record kind",
    "type": "type, genre, form, نوع, گونه, نوع سند",
    "language": "language, languages, lang, زبان, اللغة",
    "collection": "collection, repository, fonds, library, مجموعه, کتابخانه, محل نگهداری",
    "shelfmark": "shelfmark, call number, classmark, شماره بازیابی, شماره نسخه, شماره سند",
    "place": "place, origin, place of origin, location, city, مکان, محل, شهر, محل صدور, محل کتابت",
    "subjects": "subjects, subject, keywords, tags, موضوع, موضوعات, موضوع‌ها, کلیدواژه, کلیدواژه‌ها",
    "published": "published, is published, public, publication status, visibility, منتشرشده, وضعیت انتشار",
    "rights": "rights, rights statement, rights uri, licence, license, licence url, license url, حقوق, مجوز",
    "scans_access": "scans access",
    "parent": "parent, parent id, parent identifier",
    "level": "level, level of description, سطح توصیف",
    "contents": "contents, table of contents, فهرست مطالب",
    "incipit": "incipit, آغاز, أوله",
    "explicit": "explicit, انجام, آخره",
    "physical_description": "physical description, extent, مشخصات ظاهری",
    "notes": "notes, note, یادداشت, ملاحظات",
}
# Words that tell a column's field wherever they stand in its name: English, Persian, Arabic and Turkish.
# The first field that one of a name's words belongs to takes the column.
_WORDS = {
    "calendar": "calendar, تقویم, گاهشماری, takvim",
    "date": "date, dating, dated, created, issued, year, century, تاریخ, سال, سنة, tarih, tarihi, yıl",
    "shelfmark": "shelfmark, classmark, call, signatur, بازیابی, استدعاء, حفظ",
    "identifier": "id, identifier, ark, uuid, doi, accession, inventory, شناسه, معرف, envanter, demirbaş",
    "place": "place, مکان, محل",
    "title": "title, unittitle, عنوان, başlık",
    "translator": "translator, مترجم, mütercim, çevirmen",
    "scribe": "scribe, copyist, calligrapher, کاتب, ناسخ, خطاط, خوشنویس, müstensih, hattat",
    "author": "author, writer, poet, مؤلف, نویسنده, مصنف, سراینده, müellif, yazar",
    "creator": "creator, maker, پدیدآور, پدیدآورنده, صادرکننده",
    "artist": "artist, illuminator, painter, نقاش, مذهب‌کار, sanatçı, müzehhip",
    "binder": "binder, صحاف, mücellid",
    "owner": "owner, مالک, مالك",
    "donor": "donor, donator, واقف, اهداکننده, bağışçı",
    "sender": "sender, فرستنده, مرسل, gönderen",
    "recipient": "recipient, addressee, گیرنده, مخاطب, alıcı",
    "witness": "witness, witnesses, شاهد, شهود, şahit",
    "contributor": "contributor, agent",
    "mentioned": "people, persons, اشخاص, kişiler",
    "subjects": "subject, keyword, موضوع, konu",
    "language": "language, زبان, لغة, dil",
    "colophon": "colophon, ترقیمه, انجامه, ketebe",
    "provenance": "provenance",
    "rights": "copyright, licence, license, telif",
    "physical_description": "physical, dimensions, measurements, ابعاد, boyutlar",
    "notes": "note, notlar",
    "description": "description, summary, abstract, açıklama",
    "type": "type, genre, tür",
    "institution": "institution, مؤسسه, kurum",
    "collection": "collection, koleksiyon",
}
# Words that make a column one about the cataloguing, or one of codes.
_ABOUT_THE_RECORD = (
    "modified, updated, added, processed, entered, entry, edited, uploaded, exported, catalogued, cataloged, "
    "digitized, digitised, scanned, accessioned, acquired, acquisition, submitted, available, copyrighted, "
    "metadata, record, revision, timestamp, last, birth, death, born, died, "
    "ثبت, ویرایش, ورود, اصلاح, تعدیل, تحدیث, تولد, وفات, kayıt, güncelleme, değiştirme, doğum, ölüm"
)
_CODES = "qid, aat, uri, url, link, count, code, role, note, script, source, paper, cinsi, kağıt"
# Words that make a column one about people, and not one of their names.
_ABOUT_PEOPLE = (
    "nationality, bio, biography, history, gender, prefix, suffix, sort, life, type, country, city, email, "
    "address, affiliation, occupation, description, ملیت, شغل, جنسیت, سرگذشت"
)
_CALENDARS = {
    "solar-hijri": "shamsi, solar, sh, persian, شمسی, خورشیدی, ش, şemsi",
    "hijri": "ah, hijri, hijra, islamic, lunar, qamari, قمری, هجری, ق, hicri",
    "christian": "ce, ad, gregorian, christian, western, miladi, میلادی",
    "julian": "julian",
    "rumi": "rumi, رومی",
    "hebrew": "hebrew, jewish",
    "seleucid": "seleucid",
    "coptic": "coptic",
}
_STARTS = "start, begin, beginning, from, earliest, از, شروع, آغاز, بدایة, başlangıç"
_ENDS = "end, until, latest, تا, پایان, خاتمه, نهایة, bitiş"
DATE_PARTS = {"year": "year, سال, سنة, yıl", "month": "month, ماه, شهر, ay", "day": "day, روز, یوم, gün"}
_OTHER_SCRIPT = "agr, script, vernacular, alfabesiyle"
_FOR_STAFF = "internal, staff, admin, administrative, داخلی, کارکنان, داخلیة, dahili"
_PRIVATE = "private, confidential, secret, خصوصی, محرمانه, سري, سریة, gizli, özel"
_NOTES = "note, comment, remark, memo, only, یادداشت, توضیحات, ملاحظات, ملاحظة, not, notlar"
# What AtoM shows only to those who are signed in, and MARC's word for it.
_NOT_PUBLIC = re.compile(r"archivists?note|physical(object|storage)|nonpublic.")
NESTED = ("datings", "links", "scans", "extra")  # what JSON can hold in their own shape
_NAMES = {
    column_key(name): (field, rank)
    for field, names in _USUAL.items()
    for rank, name in enumerate(names.split(","))
}


@lru_cache(maxsize=4096)
def words_of(column: str) -> frozenset[str]:
    """Folded, split at signs and capitals, and also without a plural "s" or the Arabic article."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", column[:200])
    words = re.findall(r"[^\W_]+", fold(spaced))
    singular = (word.removesuffix("s").removeprefix("ال") for word in words if len(word) > len("ids"))
    return frozenset([*words, *singular])


@lru_cache(maxsize=128)
def _listed(words: str) -> frozenset[str]:
    return frozenset(fold(word).strip() for word in words.split(","))


def has(column: str, words: str) -> bool:
    """Whether the column's name has one of these comma-separated words."""
    return not words_of(column).isdisjoint(_listed(words))


def usual_field(column: str) -> tuple[str, int] | None:
    """The field that this is a usual name of, and how far down its list the name stands."""
    key = column_key(column[:100])
    stems = (
        key,
        *(key.removeprefix(prefix) for prefix in ("document", "doc", "dc", "dcterms", "dublincore")),
    )
    return next((_NAMES[stem] for stem in stems if stem in _NAMES), None)


def worded_field(column: str) -> str | None:
    """The field that a word of the name suggests. The column's values have yet to bear that out."""
    field, *others = [field for field, words in _WORDS.items() if has(column, words)] or [""]
    if field == "date":
        end = "not_before" if has(column, _STARTS) else "not_after" if has(column, _ENDS) else field
        is_other = (
            has(column, f"{_ABOUT_THE_RECORD}, {_CODES}, type, accession, source")
            or column_key(column) == "createdat"
        )
        return None if is_other or set(others) & set(PEOPLE) else end
    if field == "identifier":  # and not that of the record's author, place or collection
        return None if set(others) - {"institution"} or has(column, "parent, code") else field
    if is_about_the_record(column) or (field in PEOPLE and has(column, _ABOUT_PEOPLE)):
        return None
    if field in ("place", "title") and set(others) & set(PEOPLE):  # such as "author's place"
        return None
    is_coded = has(column, _CODES) and not (
        field == "notes" or (field in PEOPLE and is_in_other_script(column))
    )
    return None if is_coded else field or None


def calendar_named(column: str) -> str:
    """As in "Date (AH)" or "تاریخ شمسی"."""
    return next((calendar for calendar, words in _CALENDARS.items() if has(column, words)), "")


def is_subheading(text: str) -> bool:
    """A word that stands under "Date" in a header of two rows: a part, an end or a calendar."""
    return len(text.split()) <= 2 and has(
        text, ", ".join([*DATE_PARTS.values(), *_CALENDARS.values(), _STARTS, _ENDS, "to"])
    )


def is_in_other_script(column: str) -> bool:
    return has(column, _OTHER_SCRIPT)


def is_known(column: str) -> bool:
    return usual_field(column) is not None


@lru_cache(maxsize=64)
def guess(columns: tuple[str, ...]) -> dict[str, str]:
    """Each field's column, as far as the usual names tell. `tables.layout` also weighs words and values."""
    known = [(found, column) for column in columns if (found := usual_field(column))]
    guessed: dict[str, str] = {}
    for (field, _rank), column in sorted(known, key=lambda item: item[0][1]):
        guessed.setdefault(field, column)
    if "date" in guessed:  # then year, month and day only repeat it
        return {field: column for field, column in guessed.items() if field not in ("year", "month", "day")}
    return guessed if "year" in guessed else {f: c for f, c in guessed.items() if f not in ("month", "day")}


def may_identify(column: str) -> bool:
    """Projects name their key after themselves, as in "pgpid" or "ms_id"."""
    return column_key(column).endswith("id")


def is_about_the_record(column: str) -> bool:
    """Such as "date modified"."""
    return has(column, _ABOUT_THE_RECORD)


def is_private(column: str) -> bool:
    """Whether its name says that it is for staff alone, as "Internal notes" and "Private phone" do."""
    if _NOT_PUBLIC.match(column_key(column)) or (
        has(column, _NOTES) and has(column, f"{_FOR_STAFF}, {_PRIVATE}")
    ):
        return True
    return has(column, _PRIVATE) and worded_field(column) in (None, "description", "provenance")
