"""The dates marked in a record's texts."""

import pytest
from lxml import html

import calendars
from archive.models import Section
from archive.pages import marking

DEED = "The deed was written on 9 Ramadan 471, and is torn."
LETTER = "نامه مورخ 1304/01/11 رسید"


def page_of(client, record):
    return html.fromstring(client.get(record.get_absolute_url()).text)


def found_by(client, link):
    return [record.title for record in client.get(link).context["page"].records]


def test_each_text_is_marked_and_stays_as_it_was(client, make_record):
    text = f'<script>alert("x")</script> &amp;\n\n  {DEED}\n'
    record = make_record(description=text, transcription=text)
    Section.objects.create(record=record, label="colophon", text=text)
    page = page_of(client, record)
    assert [one.text_content() for one in page.find_class("text")] == [text] * 3
    cards = {page.get_element_by_id(id) for id in page.xpath("//p/button/@popovertarget")}
    assert ["15 March 1079" in card.text_content() for card in cards] == [True] * 3


@pytest.mark.parametrize("text", [DEED, "تمت في تاسع شهر رمضان المبارك عمت ميامنه\nسنة 471 على يد الفقير"])
def test_a_mark_leads_to_the_records_of_its_day(client, make_record, text):
    make_record("15 March 1079", title="That day")
    make_record("15 April 1079", title="Later")
    (link,) = page_of(client, make_record(transcription=text)).xpath("//a[mark]/@href")
    assert found_by(client, link) == ["That day"]


def test_each_reading_of_an_ambiguous_date_has_its_search(client, make_record):
    make_record("3 April 1850", title="April")
    make_record("4 March 1850", title="March")
    page = page_of(client, make_record("1900 AD", description="The letter is dated 3/4/1850, and is torn."))
    assert page.xpath("//a[mark]") == []
    assert [found_by(client, link) for link in page.xpath("//*[@popover]//a/@href")] == [["April"], ["March"]]


def test_the_records_calendar_reads_its_text_and_goes_with_the_link(client, make_record):
    make_record("31 March 1925", title="That day")
    (link,) = page_of(client, make_record("Mehr 1310", transcription=LETTER)).xpath("//a[mark]/@href")
    assert found_by(client, link) == ["That day"]


@pytest.mark.parametrize(
    ("dating", "fields"),
    [("1925 AD", {"transcription": LETTER}), ("1304 AH", {"description": "It is dated 1304/01/11."})],
)
def test_a_calendar_that_the_text_may_not_share_decides_nothing(client, make_record, dating, fields):
    page = page_of(client, make_record(dating, **fields))
    assert page.xpath("//mark/@class") == ["mention ambiguous"]


def test_a_huge_text_is_read_once_and_only_at_its_ends(client, make_record, monkeypatch):
    read, find = [], calendars.find
    monkeypatch.setattr(calendars, "find", lambda text, hint: read.append(len(text)) or find(text, hint))
    text = f"{DEED} {'and so forth ' * 90_000} It was copied in Rajab 1183."
    record = make_record(description=DEED, transcription=text)
    page_of(client, record)
    page = page_of(client, record)
    assert 0 < sum(read) <= marking.MAX_CHARACTERS
    assert [mark.text[-3:] for mark in page.xpath("//mark")] == ["471", "471", "183"]
    assert "not all its dates are marked" in page.text_content()


def test_a_date_that_is_cut_is_not_marked_as_another(client, make_record, monkeypatch):
    monkeypatch.setattr(marking, "MAX_CHARACTERS", 2000)
    head = "It was copied on 9 Ramadan 118".rjust(1000)
    assert page_of(client, make_record(transcription=f"{head}3{' ' * 2000}.")).xpath("//mark") == []


def test_of_too_many_dates_the_first_and_last_are_marked(client, make_record, monkeypatch):
    monkeypatch.setattr(marking, "MAX_MARKS", 2)
    text = " ".join(f"A leaf was written in Rajab {year}." for year in range(1181, 1186))
    page = page_of(client, make_record(transcription=text))
    assert [mark.text[-4:] for mark in page.xpath("//mark")] == ["1181", "1185"]
    assert "not all its dates are marked" in page.text_content()
