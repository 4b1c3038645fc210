"""The search page does what was meant, says so, and offers the way back."""

import pytest

import calendars
from archive.pages.asking.splitting import split
from tests.archive.pages.room import Page


@pytest.mark.parametrize(
    ("reader", "hijri", "first"),
    [("en", 2, "CE"), ("fa", 1, "AH"), ("en", 4, "AH"), ("fa", 0, "CE")],
)
def test_the_likeliest_reading_weighs_the_archive_and_the_language(client, make_record, reader, hijri, first):
    for era in ["CE"] + ["AH"] * hijri:
        make_record(f"1100 {era}", title=era)
    for date in ("1100", "11th century"):
        assert set(Page(client, reader=reader, date=date).titles) == {first}


@pytest.mark.parametrize(("year", "first"), [(1250, "AH"), (1320, "SH")])
def test_a_persian_reader_means_the_solar_year_once_it_was_in_use(client, make_record, year, first):
    for era in ("AH", "SH", "CE"):
        make_record(f"{year} {era}", title=era)
    assert Page(client, reader="fa", date=year).titles == [first]


def test_a_century_that_only_ends_in_the_solar_eras_use_is_lunar(client, make_record):
    make_record("1250 AH")
    make_record("1320 AH")  # in the thirteenth solar century alone
    assert Page(client, date="13th century").texts("understood", "//strong") == ["1201 AH – 1300 AH"]


def test_the_other_readings_are_offered_with_their_counts(client, make_record):
    make_record("1100 CE", title="Deed")
    make_record("1100 AH", title="Firman")
    make_record("1100 AH", published=False)
    page = Page(client, date="1100")
    assert page.texts("understood", "/p") == ["Likeliest reading of “1100”: 1100 CE"]
    assert page.texts("readings", "//a") == ["1100 AH (1)"]
    assert page.follow("1100 AH").titles == ["Firman"]
    assert client.get("/api/v1/records/", {"date": "1100"}).status_code == 400


def test_drafts_do_not_choose_the_reading(client, make_record):
    make_record("1100 CE", title="Deed")
    for _ in range(5):
        make_record("1100 AH", published=False)
    assert Page(client, date="1100").titles == ["Deed"]


@pytest.mark.parametrize("reader", ["en", "fa"])
@pytest.mark.parametrize(
    "text",
    ["3/4/1100", "1304/01/11", "before 1100", "after 1100", "early 11th century", "c. 1100", "Adar 1427"],
)
def test_each_offer_is_one_of_the_parsers_readings(client, db, reader, text):
    with pytest.raises(calendars.DateError) as refusal:
        calendars.parse(text)
    page = Page(client, reader=reader, date=text)
    offered = page.texts("understood", "//strong") + page.texts("readings", "//a/bdi")
    readings = [calendars.parse(one) for one in offered]
    assert {(one.earliest, one.latest) for one in readings} == {
        (one.earliest, one.latest) for one in refusal.value.candidates
    }


def test_links_and_downloads_keep_the_reading(client, make_record):
    make_record("1100 CE", title="Deed", type="deed")
    make_record("1100 CE", title="Letter", type="letter")
    make_record("1100 AH", title="Firman", type="deed")
    page = Page(client, date="1100")
    assert page.follow("deed 1").titles == ["Deed"]
    download = client.get(page.find("downloads", "/a")[0].get("href")).getvalue()
    assert b"Letter" in download
    assert b"Firman" not in download


def test_both_ends_of_a_span_are_read_alike(client, make_record):
    make_record("1120 AH", title="Firman")
    page = Page(client, **{"from": "1100", "to": "1150"})
    assert (page.titles, page.texts("readings", "//a")) == (["Firman"], ["1100 CE – 1150 CE (0)"])
    assert Page(client, **{"from": "1150", "to": "1100"}).status == 400


def test_the_archives_own_era_is_offered_and_is_first_only_if_no_other_finds_anything(client, make_record):
    make_record({"text": "19 Adar 1427", "calendar": "seleucid-hebrew"}, title="Letter")
    assert Page(client, date="1427").titles == ["Letter"]
    make_record("1427 CE", title="Deed")
    page = Page(client, date="1427")
    assert (page.titles, page.follow("Era of Documents (1)").titles) == (["Deed"], ["Letter"])


@pytest.mark.parametrize(
    ("text", "words", "date"),
    [
        ("marriage 1100 CE", "marriage", "1100 CE"),
        ("marriage in 1100", "marriage", "1100"),
        ("Ramadan 471, Fustat", "Fustat", "Ramadan 471"),
        ("letter 11th century", "letter", "11th century"),
        ("letters before 1100 CE", "letters", "before 1100 CE"),
        ("شاهنامه قرن ۱۱", "شاهنامه", "قرن ۱۱"),
        ("عقد در ۱۳۰۴", "عقد", "۱۳۰۴"),
        ("1100-1150", "", "1100-1150"),
        ('"bill of sale" 471 AH', '"bill of sale"', "471 AH"),
    ],
)
def test_a_date_is_told_from_the_words(text, words, date):
    parts = split(text, None)
    assert (parts.words, parts.date) == (words, date)


@pytest.mark.parametrize(
    "text", ['"1100 CE"', "«قرن ۱۱»", "T-S 16.100", "40 hadith", "Ramadan", "1100*", "هزار"]
)
def test_these_are_only_words(text):
    assert split(text, None) is None


@pytest.fixture
def shelf(make_record):
    make_record("1100 CE", title="Marriage contract")
    make_record("1100 CE", title="Lease")
    make_record("Easter 1001 CE", title="Vigil", description="For three nights.")
    make_record("1822 CE", title="ENA accession list")
    make_record("9 Ramadan 600", title="Marriage gift", description="Copied from a deed of 1100 CE.")
    make_record("700 AH", title="Receipt", shelfmark="ENA 1822.4")
    make_record("800 AH", title="The 1001 Nights")
    make_record("810 AH", title="Accounts", description="Paid in all: 350.", identifier="1001")


@pytest.mark.parametrize("box", ["q", "date"])
def test_words_and_a_date_in_one_box(client, shelf, box):
    page = Page(client, **{box: "marriage 1100 CE"})
    assert page.titles == ["Marriage contract"]
    assert (page.box("q"), page.box("date")) == ("marriage", "1100 CE")
    assert "as a date." in page.texts("moved")[0]
    assert "Marriage gift" in page.follow("Search as words (2)").titles


def test_words_in_the_date_box(client, shelf):
    page = Page(client, date="lease")
    assert page.titles == ["Lease"]
    assert page.texts("moved") == ["“lease” was taken as words. Search as typed"]
    assert page.follow("Search as typed").status == 400
    assert Page(client, date="marriage", q="1100").titles == ["Marriage contract"]


def test_a_day_with_no_year_is_sought_in_every_year(client, shelf):
    page = Page(client, date="9 Ramadan", match="certain")
    assert page.titles == ["Marriage gift"]
    assert "has no year" in page.texts("moved")[0]


@pytest.mark.parametrize(("date", "said"), [("Ramxdn 471", "Ramadan 471"), ("30 Esfand 1404", "has 29 days")])
def test_a_date_gone_wrong_is_still_refused(client, shelf, date, said):
    page = Page(client, date=date)
    assert (page.status, said in page.texts("problem")[0]) == (400, True)


@pytest.mark.parametrize("box", ["q", "date"])
def test_a_shelfmark_stays_words(client, shelf, box):
    assert Page(client, **{box: "ena 1822"}).titles[0] == "Receipt"


def test_a_shelfmark_that_is_not_held_is_not_made_a_date(client, make_record):
    make_record("1822 CE", shelfmark="ENA 2373.1")
    page = Page(client, q="ENA 1822")
    assert (page.box("q"), page.texts("moved", "/a")) == ("ENA 1822", ["1822 CE (1)"])


def test_a_number_that_is_a_word_stays_one(client, shelf):
    page = Page(client, q="1001 nights")
    assert page.titles[0] == "The 1001 Nights"
    assert page.follow("1001 CE (1)").titles == ["Vigil"]
    assert Page(client, q="350").titles == ["Accounts"]  # no record is of such a year


def test_a_year_that_is_also_an_identifier_names_that_record(client, shelf):
    page = Page(client, q="1001")
    assert page.titles == ["Vigil"]
    assert "The record with this identifier: Accounts" in page.texts("understood", "/p")


def test_an_empty_search_offers_the_wider_ones_that_find_something(client, shelf):
    page = Page(client, q="lease", date="600 AH")
    assert page.texts("wider", "//a") == ["Without the date (1)", "Without the words (1)"]
    assert page.follow("Without the date").titles == ["Lease"]


@pytest.mark.parametrize(
    "name", ["date", "from", "calendar", "cursor", "axis", "has_images", "order", "within"]
)
def test_a_bad_value_is_refused_beside_words_that_hold_a_date(client, db, name):
    for value in ("1100 \0", "9" * 600, '"'):
        assert Page(client, **{"q": "deed 1100", name: value}).status == 400, value
