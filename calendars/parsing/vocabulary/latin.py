"""Latin, for days counted to the Kalends, Nones and Ides, and for parts of centuries."""

from calendars.parsing.tokens import Kind
from calendars.parsing.vocabulary.entries import combine, counted, months, valued

_STEMS = "ianuari, januari; februari; marti; april; mai; iuni, juni; iuli, juli, quintil; august, sextil"
_ENDINGS = "us, as, is, i, ae, arum, es, ibus"

ENTRIES = [
    *months("western", ";".join(combine(stem, _ENDINGS) for stem in _STEMS.split(";"))),
    *months(
        "western",
        {
            month: combine(stem, "is, es, ibus")
            for month, stem in enumerate(("septembr", "octobr", "novembr", "decembr"), 9)
        },
    ),
    *months("western", {1: "ian", 5: "mai", 6: "iun", 7: "iul"}),
    *valued(
        Kind.ROMAN_MARK,
        {
            "kalends": "kal, kl, kalends, calends, kalendas, kalendis, kalendae, kalendarum, calendas",
            "nones": "non, nones, nonas, nonis, nonae",
            "ides": "id, ides, idus, idibus",
        },
    ),
    *valued(Kind.ROMAN_COUNT, {"pridie": "pridie, prid, pr", "bis": "bis", "ante diem": "ante diem, a d"}),
    *counted(Kind.PART, "ineunte, init; medio, med; exeunte, ex"),
    *valued(Kind.EASTER_SIDE, {"before": "ante pascha, avant pâques", "after": "post pascha, après pâques"}),
]
