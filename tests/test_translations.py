import re
from pathlib import Path

import polib
import pytest

import calendars
from calendars.messages import english, persian

ROOT = Path(__file__).resolve().parents[1]


@pytest.mark.parametrize("app", ["archive", "calendars"])
def test_the_persian_catalogue_is_complete_and_compiled(app):
    folder = ROOT / app / "locale/fa/LC_MESSAGES"
    source = polib.pofile(folder / "django.po")
    assert [entry.msgid for entry in source if not entry.translated()] == []
    compiled = {
        entry.msgid: (entry.msgstr, entry.msgstr_plural) for entry in polib.mofile(str(folder / "django.mo"))
    }
    assert compiled == {entry.msgid: (entry.msgstr, entry.msgstr_plural) for entry in source}


def test_every_note_has_its_persian_with_the_same_values():
    def values(messages):
        return {code: set(re.findall(r"{(\w+)}", text)) for code, text in messages.items()}

    assert values(persian.MESSAGES) == values(english.MESSAGES)


@pytest.mark.parametrize(("weekday", "words"), [("Saturday", " 1 day later"), ("Sunday", " 2 days later")])
def test_one_day_is_singular(weekday, words):
    assert words in " ".join(calendars.parse(f"{weekday} 9 Ramadan 471").notes)
