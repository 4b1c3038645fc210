"""The reading room on real catalogues: Geniza documents and Princeton's Persian manuscripts."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.checks import PHONE, is_too_wide, violations

pytestmark = [pytest.mark.once, pytest.mark.slow]

both_languages = pytest.mark.parametrize("language", ["en", "fa"])


def number_in(element):
    """The last one, in the digits of either language."""
    return int(re.findall(r"\d+", re.sub("[,٬]", "", element.inner_text()))[-1])


def found(page):
    return number_in(page.locator(".summary h2"))


def ask(page, **boxes):
    page.goto("/")
    for name, text in boxes.items():
        page.fill(f"#{name}", text)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def follow(page, link):
    with page.expect_navigation():
        link.click()


@pytest.mark.parametrize(
    ("language", "century", "first"), [("en", "11th century", "1001 CE"), ("fa", "قرن ۱۳", "۱۲۰۱ قمری")]
)
def test_an_ambiguous_date_then_facets_without_javascript(
    open_catalogue, catalogue, language, century, first
):
    page = open_catalogue(language, java_script_enabled=False)
    ask(page, date=century)
    reading = page.locator(".understood strong")
    expect(reading).to_contain_text(first)
    everything = found(page)
    assert everything == catalogue.get("/api/v1/records/", date=reading.inner_text())["count"]

    value = page.locator("[data-facet=language] a").nth(1)
    promised = number_in(value)
    follow(page, value)
    assert 0 < found(page) == promised < everything
    follow(page, page.locator(".filters a"))
    assert found(page) == everything
    first_hit = page.locator(".hit h3 a").first.get_attribute("href")
    follow(page, page.locator("[rel=next]"))
    assert (found(page), page.locator(f".hit h3 a[href='{first_hit}']").count()) == (everything, 0)

    ask(page, date=century)
    other = page.locator(".readings a").first
    promised = number_in(other)
    follow(page, other)
    assert 0 < found(page) == promised != everything


@pytest.mark.parametrize(
    ("language", "word", "date"), [("en", "marriage", "11th century"), ("fa", "دیوان", "۱۰۰۰-۱۲۵۰")]
)
def test_words_and_a_date_in_one_box_on_a_phone(open_catalogue, language, word, date):
    page = open_catalogue(language, **PHONE)
    ask(page, date=f"{word} {date}")
    expect(page.locator("#q")).to_have_value(word)
    expect(page.locator("#date")).to_have_value(date)
    expect(page.locator(".hit h3").first).to_be_in_viewport(ratio=1)
    expect(page.locator(".hit .when").first).to_be_in_viewport(ratio=1)
    expect(page.locator(".hit mark").first).to_have_text(re.compile("marriage|د[یىي]وان", re.I))
    assert (violations(page), is_too_wide(page)) == ([], False)
    page.click(".to-facets")
    expect(page.locator(".facet a").first).to_be_in_viewport()
    follow(page, page.locator(".moved a").last)
    expect(page.locator(".problem")).to_be_visible()


@both_languages
def test_a_shelfmark_is_no_date(open_catalogue, language):
    page = open_catalogue(language, java_script_enabled=False)
    for typed in ("bl or 5535.1", "BL-Or.5535/1", "BL OR 5535"):
        ask(page, q=typed)
        expect(page.locator(".hit h3").first).to_contain_text("BL OR 5535")


@both_languages
def test_from_the_lists_to_a_collection_a_person_and_a_place(open_catalogue, language):
    page = open_catalogue(language, **PHONE)
    for path, typed in (("collections", "princeton"), ("people", "خیام"), ("places", "fustat")):
        page.goto("/")
        follow(page, page.locator("header a[href='/collections/']"))
        follow(page, page.locator(f".lists a[href='/{path}/']"))
        page.fill("#name", typed)
        follow(page, page.locator("main button"))
        promised = number_in(page.locator(".names .count").first)
        if path == "people":
            assert (violations(page), is_too_wide(page)) == ([], False)
        follow(page, page.locator(".names a").first)
        assert found(page) == promised > 0
        assert page.locator(".timeline").count() == (promised > 10)
        assert (violations(page), is_too_wide(page)) == ([], False)


@both_languages
def test_a_bar_of_a_collections_timeline_searches_the_collection(open_catalogue, language):
    page = open_catalogue(language)
    page.goto("/collections/?name=princeton")
    follow(page, page.locator(".names a"))
    everything = found(page)
    assert page.locator(".timeline").bounding_box()["y"] < page.locator(".hit").first.bounding_box()["y"]
    follow(page, page.locator(".bars a").last)
    expect(page.locator(".filters")).to_contain_text("Princeton University")
    assert 0 < found(page) < everything
    assert violations(page) == []


def test_a_tree_opens_without_javascript_and_hits_have_thumbnails(open_catalogue):
    page = open_catalogue(java_script_enabled=False)
    page.goto("/collections/?name=made-up")
    follow(page, page.locator(".names a"))
    deed = page.locator(".outline a", has_text="Sale of a pomegranate garden")
    expect(deed).to_be_hidden()
    page.locator(".outline summary", has_text="Deeds").click()
    expect(deed).to_be_visible()
    thumbnail = page.locator(".hit", has_text="Sale of a pomegranate garden").locator(".thumbnail")
    expect(thumbnail).not_to_have_js_property("naturalWidth", 0)


def test_a_timeline_left_for_later_takes_the_place_of_its_link(open_catalogue):
    """The server leaves it only above 10,000 hits, so the page is given that link here."""
    page = open_catalogue()
    page.goto("/?q=letter")
    bars = page.locator(".bars a").count()
    link = '<p class="timeline-later"><a href="/timeline/?q=letter">Show the timeline</a></p>'
    page.locator(".timeline").evaluate("(timeline, link) => timeline.outerHTML = link", link)
    page.add_script_tag(url="/static/archive/timeline.js")
    expect(page.locator(".results > .timeline .bars a")).to_have_count(bars)
    assert bars > 1
