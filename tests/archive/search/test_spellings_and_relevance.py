from itertools import permutations
from unittest import mock

import pytest

from archive.models import Record
from archive.search import QueryError, excerpts, read_query
from archive.search.paging import find_page


def titles(size=50, **parameters):
    return [record.title for record in find_page(None, read_query(parameters), "", size).records]


@pytest.mark.parametrize(
    "spellings",
    [
        ("Shahnama", "Shahnamah", "Shāhnāmeh", "Shah-nama"),
        ("Ghazali", "Ghazzālī"),
        ("Sadi", "Saʿdī", "Saadi", "Sa'di"),
        ("Husayn", "Hossein", "Husain"),
        ("Firdawsi", "Ferdowsi"),
        ("شاهنامه", "شاه نامه", "شاه‌نامه"),
        ("عبدالله", "عبد الله"),
    ],
)
def test_each_spelling_finds_the_others_and_its_own_first(make_record, spellings):
    make_record(title="Bell, letter and seal")
    for spelling in spellings:
        make_record(title=f"{spelling} 1")
    for spelling in spellings:
        found = titles(q=spelling, order="relevance")
        assert sorted(found) == sorted(f"{one} 1" for one in spellings), spelling
    assert titles(q=spellings[1], order="relevance")[0] in (f"{spellings[1]} 1", "Sadi 1")


def test_short_plain_words_stay_apart(make_record):
    make_record(title="He did ring a bell")
    assert titles(q="deed") == titles(q="bill") == []


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ('"deed of sale"', ["a"]),
        ("«deed of sale» house", ["a"]),
        ('"sale of deed"', []),
        ('"house witnessed"', []),  # the description ends between them
        ('"Ghazzali"', []),
        ('deed "of sale', ["a", "b"]),
    ],
)
def test_a_phrase_is_its_words_in_order_as_spelt(make_record, typed, expected):
    make_record(title="a", description="A Deed, of sale: a house", transcription="Witnessed by Ghazali")
    make_record(title="b", description="Sale of a deed")
    assert titles(q=typed) == expected


@pytest.mark.parametrize("typed", ["T-S 13J12.3", "ts 13 j 12 3", "TS13J12/3", "t.s. 013j12,3"])
def test_a_shelfmark_in_any_punctuation_comes_first(make_record, typed):
    make_record(title=f"Compare {typed}")
    make_record(title="The letter", shelfmark="T-S 13J12.3")
    assert titles(q=typed, order="relevance") == ["The letter", f"Compare {typed}"]


@pytest.mark.parametrize("many", [0, 2000])
@pytest.mark.parametrize("date", [{}, {"date": "471 AH"}, {"month": "Ramadan"}])
def test_relevance_runs_from_the_title_to_other_spellings_across_pages(make_record, date, many):
    made = [("Notes", "Ghazzali"), ("Essay", "Ghazali"), ("Ghazali", ""), ("Ghazali and others", "")]
    for title, description in made:
        make_record("9 Ramadan 471", title=title, description=description)
    make_record("9 Ramadan 471", title="Ghazali in draft", published=False)
    query, pages, cursor = read_query({"q": "Ghazali", "order": "relevance", **date}), [], ""
    with mock.patch("archive.search.ordering.MANY", many):
        while cursor is not None:
            pages.append(find_page(None, query, cursor, 1))
            cursor = pages[-1].next
        assert find_page(None, query, pages[-1].previous, 9).records == [one.records[0] for one in pages[:-1]]
    assert [one.records[0].title for one in pages] == ["Ghazali", "Ghazali and others", "Essay", "Notes"]


def test_a_common_word_is_counted_and_ordered_like_a_rare_one(make_record):
    for year, published in ((480, True), (470, True), (475, False)):
        make_record(f"{year} AH", title=f"Deed {year}", published=published)
    with mock.patch("archive.search.hits.MANY", 1), mock.patch("archive.search.ordering._MOST_SORTED", 0):
        page = find_page(None, read_query({"q": "deed"}), "", 9)
    assert (page.count, [one.title for one in page.records]) == (2, ["Deed 470", "Deed 480"])


def test_counting_can_stop(make_record):
    for _ in range(3):
        make_record("471 AH")
    pages = [find_page(None, read_query({"date": "471 AH"}), "", 1, most) for most in (2, 3)]
    assert [(page.count, page.is_capped) for page in pages] == [(2, True), (3, False)]


def test_only_a_large_archive_refuses_a_costly_prefix(make_record):
    make_record(title="Aleppo")
    assert titles(q="a*") == ["Aleppo"]
    with mock.patch("archive.search.query._LARGE_ARCHIVE", 0):
        assert titles(q="ale* " * 9) == ["Aleppo"]
        for typed in ("a*", " ".join("".join(one) + "*" for one in permutations("abc"))):
            with pytest.raises(QueryError, match="at least 3 letters"):
                read_query({"q": typed})


def test_matching_words_are_marked_in_context(make_record):
    padding = "and so on " * 30
    make_record(title="شاه نامهٔ فردوسی", description=f"{padding}a copy of the <b>Shāhnāmeh</b>, {padding}")
    query = read_query({"q": "shahnama شاهنامه"})
    (record,) = find_page(None, query, "", 9).records
    assert excerpts.marked(record.title, query) == [("شاه نامهٔ", True), (" فردوسی", False)]
    (excerpt,) = excerpts.of(record, query)
    text = "".join(part for part, _ in excerpt)
    assert [part for part, is_match in excerpt if is_match] == ["Shāhnāmeh"]
    assert text.strip("…") in Record.objects.get().description
    assert text[0] == text[-1] == "…"
    assert "copy of the <b>Shāhnāmeh</b>, and so on" in text
