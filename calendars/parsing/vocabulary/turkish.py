"""Ottoman and modern Turkish, with the month sigla of the chancery."""

from calendars.parsing.tokens import Feast, Kind
from calendars.parsing.vocabulary import entries as e
from calendars.parsing.vocabulary.entries import combine, counted, months, paired_months, valued, words

_ARTICLES = ", i, ül, el, yel, yül, üs, l"
_FORMER = "evvel, evel, ula"
_LATTER = "ahir, ahire, sani, uhra"

ENTRIES = [
    *months(
        "hijri",
        {
            1: "muharrem",
            2: "safer, sefer",
            7: "recep, receb",
            8: "şaban, saban",
            10: "şevval, sevval",
            11: "zilkade, zilkaade, zülkade",
            12: "zilhicce, zülhicce",
        },
    ),
    *paired_months("hijri", 3, "rebi, rebiy, rabi", _FORMER, _LATTER, _ARTICLES),
    *paired_months("hijri", 5, "cemazi, cemaziy, cumade, cumada, cemadi", _FORMER, _LATTER, _ARTICLES),
    *months(
        "syriac",
        "ocak, ikinci kanun, son kanun; şubat, subat; mart; nisan; mayıs; haziran; temmuz;"
        "ağustos; eylül; ekim, birinci teşrin, ilk teşrin; kasım, ikinci teşrin, son teşrin;"
        "aralık, birinci kanun, ilk kanun",
    ),
    *paired_months("syriac", 10, "teşrin, tesrin", _FORMER, _LATTER, ", i"),
    *paired_months("syriac", 12, "kanun", _FORMER, _LATTER, ", ı, u"),
    *months("syriac", {3: "مارت", 5: "مایس", 8: "اغستوس, اغسطوس"}),
    *counted(
        Kind.SIGLUM,
        "M, م; S, ص; Ra, را; R, ر; Ca, جا; C, ج; B, ب; Ş, ش; N, ن; L, ل; Za, ذا; Z, ذ",
        start=1,
    ),
    *counted(Kind.WEEKDAY, "pazartesi; salı; çarşamba, carsamba; perşembe, persembe; cuma; cumartesi; pazar"),
    *counted(Kind.SEASON, "ilkbahar; yaz; sonbahar; kış"),
    *counted(
        Kind.PART,
        ";".join(
            [
                combine("evail", ", i") + ", başı, başları",
                combine("evasıt", ", ı") + ", ortası, ortaları",
                combine("evahir", ", i") + ", sonu, sonları",
            ]
        ),
    ),
    *words(Kind.FIRST_DAY, "gurre, gurre i"),
    *words(Kind.LAST_DAY, "selh, selh i"),
    *valued(
        Kind.UNIT, {"year": "sene, senesi, yılı, yıl", "century": "yüzyıl, yy, asır", "month": "şehr, ayı"}
    ),
    *words(Kind.FILLER, "tarihli, tarihinde, günü"),
    *words(Kind.UNDATED, "tarihsiz, t y", True),
    *e.animals(
        "sichqan, sıçan, sıçgan; ud; bars, pars; tushqan, tavishqan, tavşan; luy, lu; ilan, yılan;"
        "yunt, yont; quy, qoy, koyun; pichi, pichin, bichin; takhaquy, takhaqu, tavuk;"
        "it; tanguz, tonguz, domuz",
        after="il, yıl, yılı",
    ),
    *words(Kind.CIRCA, "takriben, yaklaşık, civarı"),
    *valued(
        Kind.ERA, {e.ANY_HIJRI: "hicri", e.CHRISTIAN: "M, MS", e.BEFORE_CHRIST: "MÖ", e.era("rumi"): "R"}
    ),
    *valued(Kind.FEAST, {Feast("hijri", 10, 1): "ramazan bayramı", Feast("hijri", 12, 10): "kurban bayramı"}),
]
