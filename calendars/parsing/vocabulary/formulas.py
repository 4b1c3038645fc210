"""Words around a date that cannot change it: labels, scribes' formulas, times of day, comments."""

from calendars.parsing.tokens import Kind
from calendars.parsing.vocabulary.entries import combine, split, words

_ENGLISH = (
    "produced, compiled, composed, transcribed, printed, published, issued, made, created, executed, signed,"
    "transcription, composition, production, publication, printing, writing, work, book, done, ended,"
    "penned, inscribed, copying, completion, dating, dates, datable, dateable, but, was, is, it, this,"
    "dated to, dating to, datable to, dateable to, attributed to, attributable to, assigned to,"
    "born, died, reigned, flourished, active, copyright, cop, chronogram, colophon, according to, as per,"
    "autograph, holograph, manuscript, text, inclusive, in words, in figures, watermark, watermarks,"
    "dated, date, written, copied, completed, finished"
)
_ENGLISH_HOURS = (
    "morning, afternoon, noon, midday, forenoon, dawn, sunrise, daybreak, before noon, after noon"
)
_PERSIAN = (
    "کتابت, استنساخ, نگارش, تألیف, تصنیف, چاپ, نشر, انتشار, صدور, تنظیم, ماده تاریخ, نسخه, کتاب, رساله, این,"
    "تمام شد, شد, گردید, گشت, یافت, پذیرفت, اتمام, به اتمام رسید, به پایان رسید, به انجام رسید, سمت, صورت,"
    "نوشته, مرقوم, قلمی, تسوید, ترقیم, متوفی, متوفای, درگذشته, متولد, از شهور, نبوی, مصطفوی, مقدسه, فرخنده"
)
_ARABIC = (
    "كان, وقع, فراغ, فرغ, فرغت, وافق الفراغ, منه, منها, نسخ, نسخها, كتب, كتبه, كتبت, كتابة, كتابته, كتابتها,"
    "تحريره, تحريرها, تعليقه, تسويده, تبييضه, تأليفه, حرره, جرى, صدر, تم, تمت, تمام, كمل, نجز, انتهى, ذلك,"
    "وكان, وذلك, وقد, ووقع, وفرغ, وكتب, وحرر, والعصر,"
    "رب العالمين, بعون, بحمد الله, الملك المنان, الملك العلام, الفراغ منه, استنساخه, رقمه, زبره, نقله,"
    "هذا, هذه, هذه السنة, قد, من شهور, أحد شهور, مصطفوية, محمدية, نبي, رسول الله, سيد المرسلين, خير البرية,"
    "خير البشر, خير الأنام, تعالى, توفيقه, حسن توفيقه, عونه, حسن عونه, الملك الوهاب, الحمد لله, ميمون,"
    "صلى الله عليه وسلم, صلى الله عليه وآله, صلى الله عليه وآله وسلم, صلعم, عليه السلام, عليه الصلاة والسلام"
)
_WITH_GOD = combine("بعون, بحمد, بتوفيق", "الله, الله تعالى", ", وعونه, وتوفيقه, وحسن توفيقه, وحسن عونه")
# Hours of daylight belong to the day named, wherever that day begins.
_DAYLIGHT = combine(
    ", بعد, قبل, وقت, عند, بعد از, قبل از, پیش از, هنگام, بعد صلاة, قبل صلاة, وقت نماز, بعد از نماز",
    "ظهر, الظهر, عصر, العصر, زوال, الزوال, ضحى, الضحى, چاشت, صبح, الصبح, نماز پیشین",
)
_HOURS = (
    "صبيحة, صباح, صباحا, ضحوة, بكرة, ظهرا, عصرا, بامداد, سحر, سحرگاه, فجر,"
    " چاشتگاه, نیمروز, وقت, بين الظهر والعصر, بين الصلاتين"
)

# In running text these stand around a date, never inside it: "Text 1 completed in Rajab".
VERBS_AND_LABELS = split(_ENGLISH)
ENTRIES = [
    *words(Kind.FILLER, ",".join((_ENGLISH, _ENGLISH_HOURS, _PERSIAN, _ARABIC, _WITH_GOD, _DAYLIGHT, _HOURS)))
]
