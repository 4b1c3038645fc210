import random
from contextlib import suppress

import pytest
from edtf import parse_edtf
from hypothesis import given, settings
from hypothesis import strategies as st

import calendars
from calendars import DateError, Locality, Reading, conversion
from calendars.names import names_in
from calendars.parsing import lexicon, read_by_grammar
from calendars.parsing.plain import read_plain
from calendars.parsing.tokens import Kind

IDS = [one.id for one in calendars.available()]
SIGNS = [*"-–/.,()[]?~=%", "..", "[..]", " - ", "x", "XX", "th", "s"]
NUMBERS = [
    "0",
    "00",
    "1",
    "2",
    "5",
    "10",
    "13",
    "21",
    "29",
    "30",
    "31",
    "99",
    "185",
    "471",
    "1244",
    "1304",
    "1325",
]
NUMBERS += ["1582", "1732", "4876", "9999", "0000", "13040111", "12[..]", "2[.]", "IV", "99999"]


def spellings_by_kind():
    index, found = lexicon.exact(), {}
    for key, meanings in index.meanings.items():
        for kind, value in meanings.items():
            found.setdefault(kind, {}).setdefault(value, index.spellings[key])
    return {kind: list(spellings.values()) for kind, spellings in found.items()}


def assert_sound(text, hint, place=None):
    """Only DateError, and whatever is read can be described in full."""
    result = conversion.attempt(text, hint, None, "fa", place)
    if "reading" in result and None not in (result["reading"]["earliest"], result["reading"]["latest"]):
        assert result["reading"]["earliest"] <= result["reading"]["latest"], text
    if "error" in result:
        with pytest.raises(DateError):
            calendars.parse(text, hint, place=place)
    return "reading" in result


@settings(max_examples=400)
@given(st.text(st.characters(), max_size=40), st.none() | st.sampled_from(IDS) | st.text(max_size=5))
def test_arbitrary_text_raises_only_date_error(text, hint):
    assert_sound(text, hint)


def jumbles(count, seed):
    rng, words = random.Random(seed), spellings_by_kind()
    pools = [*words.values(), *[words[Kind.MONTH]] * 5, *[NUMBERS] * 18, *[SIGNS] * 8]
    for _ in range(count):
        parts = [rng.choice(rng.choice(pools)) + rng.choice([" ", " ", ""]) for _ in range(rng.randint(1, 7))]
        yield (
            "".join(parts),
            rng.choice([None, "hijri", rng.choice(IDS)]),
            rng.choice([None, Locality("gb", 51, 0)]),
        )


def test_jumbles_of_real_words_raise_only_date_error():
    assert sum(assert_sound(*jumble) for jumble in jumbles(12_000, 471)) > 500


def test_the_short_way_gives_what_the_grammar_gives():
    rng, words = random.Random(471), spellings_by_kind()
    taken = 0
    for _ in range(30_000):
        calendar = calendars.get(
            rng.choice(["hijri", "seleucid-hebrew", "hebrew", "christian", rng.choice(IDS)])
        )
        day, year = rng.randint(0, 32), rng.choice([rng.randint(100, 2300), rng.randint(4000, 6100)])
        month = rng.choice(
            [calendar.month_name(year, rng.choice(calendar.month_numbers))] * 2
            + [rng.choice(words[Kind.MONTH])]
        )
        weekday = rng.choice(words[rng.choice([Kind.WEEKDAY] * 9 + list(words))])
        iso = f"{year:04}-{rng.randint(0, 13):02}-{day:02}"
        forms = [year, f"{month} {year}", f"{day}th {month}, {year}", f"{weekday}, {day} {month} {year}"]
        text = str(rng.choice([*forms, iso, f"{iso}/{year:04}-12-15"]))
        text += rng.choice(
            [
                "",
                "",
                " " + names_in("en").eras[calendar.era],
                " " + rng.choice(words[rng.choice([Kind.ERA, *words])]),
            ]
        )
        if reading := read_plain(text, calendar):
            taken += 1
            assert reading == read_by_grammar(text, calendar.id), text
    assert taken > 5000


def test_no_word_has_two_meanings_that_context_cannot_tell_apart():
    by_context = {Kind.SUFFIX, Kind.SIGLUM, Kind.DAY_NAME, Kind.CENTURY_MARK, Kind.FRACTION, Kind.ROMAN_COUNT}
    assert [
        key for key, meanings in lexicon.exact().meanings.items() if len(meanings.keys() - by_context) > 1
    ] == []


@pytest.mark.parametrize(
    ("text", "edtf"),
    [
        ("Friday 9 Ramadan 471", "1079-03-21"),
        ("9 Ramadan 471", "1079-03-21~"),
        ("March 1850?", "1850-03?"),
        ("c. 1850-1860", "1850~/1860~"),
        ("before 1850", "../1849"),
        ("Ides of March 44 BC", "-0043-03-13"),
    ],
)
def test_edtf(text, edtf):
    assert calendars.to_edtf(calendars.parse(text)) == edtf


def test_every_reading_is_edtf_with_the_same_days():
    gregorian, readings = calendars.get("gregorian"), [Reading("gregorian", 2451604, 2451604)]
    for text, hint, _ in jumbles(2500, 1079):
        with suppress(DateError):
            readings.append(calendars.parse(text, hint))
    assert len(readings) > 150
    for reading in readings:
        text = calendars.to_edtf(reading)
        parsed = parse_edtf(text)
        if (
            reading.earliest
            and reading.latest
            and gregorian.first_jdn < reading.earliest <= reading.latest < 5e6
        ):
            assert gregorian.to_jdn(*parsed.lower_strict()[:3]) == reading.earliest, text
            assert gregorian.to_jdn(*parsed.upper_strict()[:3]) == reading.latest, text
            again = calendars.parse(text, "gregorian")
            assert (again.earliest, again.latest) == (reading.earliest, reading.latest), text
