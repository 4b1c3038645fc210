"""The Hebrew months, in Latin and in Hebrew letters."""

from calendars.parsing.tokens import Kind
from calendars.parsing.vocabulary.entries import combine, months, words

ENTRIES = [
    *months(
        "hebrew",
        "nissan, ניסן; iyar, אייר; siwan, סיון, סיוון; tamuz, תמוז; ab, menahem av, menachem av, אב; אלול;"
        "tishrei, tishre, תשרי; marheshvan, marheshwan, heshwan, cheshvan, marcheshvan, חשון, מרחשון;"
        "kislew, כסלו, כסליו; tebet, teveth, tebeth, טבת; shebat, shvat, שבט; אדר",
    ),
    *months("hebrew-leap", {12: combine("adar, אדר", "I, rishon, aleph, alef, א, ראשון") + ", first adar"}),
    *months("hebrew", {13: combine("adar, אדר", "II, sheni, bet, ב, שני") + ", second adar, veadar, ואדר"}),
    *words(Kind.WEEKDAY, "shabbat", 5),
]
