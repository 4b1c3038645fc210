"""Hits, facets and the timeline."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from archive.models import Collection, Involvement, Person, Place
from archive.pages import results
from calendars.models import AttestedMonthStart
from tests.archive.pages.room import Page


@pytest.fixture
def deeds(make_record):
    """Nine of 1100 CE and three of 1130."""
    rayy = Place.objects.create(name="Rayy")
    for number in range(12):
        if number < 9:
            make_record("1100 CE", title=f"Deed {number}", type="Sale", language="fa")
        else:
            make_record("1130 CE", title=f"Deed {number}", type="Lease", language="Persian", place=rayy)


def test_facets_narrow_and_filters_come_off_one_by_one(client, deeds):
    page = Page(client, q="deed")
    assert {"Sale 9", "Lease 3", "Persian 12", "Rayy 3"} <= set(page.texts("facet", "//a"))
    page = page.follow("Persian 12").follow("Lease 3")
    assert page.texts("filters", "//a") == ["Remove Type: Lease ×", "Remove Language: Persian ×"]
    assert len(page.titles) == 3
    assert [one.get("name") for one in page.root.xpath("//form[@id='search']/input")] == ["type", "language"]
    assert len(page.follow("Type: Lease").titles) == 12


def test_a_filter_names_nothing_that_only_drafts_have(client, admin_client, make_record):
    place, collection = Place.objects.create(name="SECRET"), Collection.objects.create(name="SECRET")
    draft = make_record(title="SECRET", published=False, place=place, collection=collection)
    person = Involvement.objects.create(record=draft, person=Person.objects.create(name="SECRET")).person
    for name, one in {"place": place, "collection": collection, "person": person, "within": draft}.items():
        assert "SECRET" not in Page(client, **{name: one.pk}).html
        assert "SECRET" in Page(admin_client, **{name: one.pk}).texts("filters")[0]


def test_matching_words_are_marked_and_stay_text(client, make_record):
    make_record(title="<b> Dowry", transcription=f"{'word ' * 100}the <i> dowry list")
    page = Page(client, q="dowry")
    assert page.texts("hit", "//mark") == ["Dowry", "dowry"]
    assert page.titles == ["<b> Dowry"]
    assert page.texts("excerpt")[0].endswith("the <i> dowry list")


def test_words_are_ordered_by_relevance_until_another_order_is_chosen(client, make_record):
    make_record("1000 CE", title="Accounts", description="Among many other things, a dowry is mentioned.")
    make_record("1200 CE", title="Dowry")
    page = Page(client, q="dowry")
    assert page.titles == ["Dowry", "Accounts"]
    assert page.follow("Chronological").titles == ["Accounts", "Dowry"]


def test_a_hit_is_converted_to_the_calendar_of_the_question(client, make_record):
    make_record("15 March 1079 CE")
    assert "Ramadan 471 AH" in Page(client, date="471 AH").texts("when")[0]
    shown = Page(client, display="yazdegerdi,hijri").texts("when")[0]
    assert shown.index("19 Farvardin 448") < shown.index("Ramadan 471 AH")


def test_the_timeline_has_a_scale_and_keeps_away_from_few_hits(client, deeds):
    page = Page(client)
    assert page.texts("scale", "/span") == ["10", "5", "0"]
    assert [bar.get("aria-label") for bar in page.find("bars", "//a")] == ["1100 CE: 9", "1130 CE: 3"]
    assert page.find("bars", "//rect")[0].get("y") == "10"
    assert page.texts("tick") == ["1100", "1106", "1112", "1118", "1124"]
    assert page.texts("axis", "//strong") == ["Records per year"]
    assert not Page(client, type="Sale").find("timeline")


def test_a_large_search_says_more_than_and_leaves_its_timeline_for_later(client, deeds, monkeypatch):
    monkeypatch.setattr(results, "MOST_COUNTED", 11)
    monkeypatch.setattr(results, "_SAMPLED", 8)
    page = Page(client, q="deed")
    assert page.texts("summary", "/h2") == ["More than 11 records"]
    assert "Persian 8+" in page.texts("facet", "//a")
    assert not page.find("timeline")
    assert len(page.follow("Show the timeline").find("bars", "//a")) == 2
    assert Page(client, "/timeline/", date="nonsense").status == 400


def test_the_calendar_menu_follows_the_language_and_the_stored_tables(client, db):
    assert "hijri-attested@iran" not in Page(client).html
    AttestedMonthStart.objects.create(table="iran", year=1430, month=3, first_day=2454890)
    assert "hijri-attested@iran" in Page(client).html
    assert "Hebrew" not in Page(client, reader="fa").root.get_element_by_id("calendar").text_content()


def test_more_hits_cost_no_more_queries(client, deeds, make_record):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert Page(client, q="deed", date="1100-1200").titles
        return len(captured)

    make_record("1140 CE", title="Deed")
    before = queries()
    for _ in range(4):
        make_record("1150 CE", title="Deed", place=Place.objects.get())
    assert queries() <= before
