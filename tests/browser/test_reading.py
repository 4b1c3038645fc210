"""Search, timeline and record as a visitor meets them."""

import pytest
from playwright.sync_api import expect

from calendars.workbench import TOOLS
from tests.browser.checks import PHONE, is_too_wide, violations

PAGES = [
    "/",
    "/?date=471+AH&q=a*&month=Ramadan",
    "/?date=1304/01/11",
    "/records/1/",
    "/convert/?date=Ramadan+471",
]
PAGES += ["/workbench/", *(f"/workbench/{name}/?{tool.example}" for name, tool in TOOLS.items())]
ADMIN = ["", "archive/event/", "archive/event/1/change/", "archive/flaggeddating/", "archive/record/import/"]
ADMIN += ["archive/document/add/", "archive/person/add/", "archive/import/"]
both_languages = pytest.mark.parametrize("language", ["en", "fa"])


@pytest.mark.parametrize(
    ("language", "choice", "count"), [("en", "11 Farvardin", "1 record"), ("fa", "۱۱ فروردین", "۱ رکورد")]
)
def test_search_by_keyboard_without_javascript(open_page, language, choice, count):
    page = open_page(language, java_script_enabled=False, **PHONE)
    page.goto("/")
    for _ in range(12):
        page.keyboard.press("Tab")
        if page.locator("#date:focus").count():
            break
    page.keyboard.type("1304/01/11")
    page.keyboard.press("Enter")
    expect(page.locator(".understood strong")).to_contain_text(choice)
    expect(page.locator(".summary h2")).to_have_text(count)
    expect(page.locator(".hit")).to_contain_text("قانون تبدیل بروج")


@pytest.mark.parametrize(("language", "bar"), [("en", "450 AH – 499 AH"), ("fa", "۴۵۰ قمری تا ۴۹۹ قمری")])
def test_the_timeline_changes_its_calendar_and_narrows(open_page, language, bar):
    page = open_page(language)
    page.goto("/?from=1+AH&to=1400+AH&axis=julian")
    page.select_option("#axis", "hijri")
    page.click(".axis button")
    page.click(f".bars a[aria-label^='{bar}']")
    expect(page.locator(".understood")).to_contain_text(bar)
    expect(page.locator(".hit")).to_have_count(3)  # Manzikert, the Jalali era and Nizam al-Mulk


def test_persian_is_chosen_from_the_page_and_uses_the_bundled_font(open_page):
    page = open_page()
    page.goto("/records/1/")
    page.click("button[value=fa]")
    expect(page.locator("html")).to_have_attribute("dir", "rtl")
    assert page.evaluate(
        "document.fonts.ready.then(fonts => [...fonts].some(font => font.status == 'loaded'))"
    )
    # The day comes first in an English wording, even in a page that runs the other way.
    assert (
        page.locator(".wording bdi").first.evaluate("element => getComputedStyle(element).direction") == "ltr"
    )


def serious(page):
    return [one for one in violations(page) if one[0] in ("serious", "critical")]


@both_languages
def test_public_pages_fit_a_phone_and_pass_axe(open_page, language):
    page, problems = open_page(language, **PHONE), []
    for path in PAGES:
        page.goto(path)
        problems += serious(page) + [path] * is_too_wide(page)
    assert problems == []


@both_languages
def test_the_admin_passes_axe(open_page, language):
    page, problems = open_page(language, signed_in=True), []
    for path in ADMIN:
        page.goto(f"/admin/{path}")
        problems += serious(page)
    assert problems == []


def test_the_api_docs_need_nothing_from_outside(open_page):
    page = open_page()
    page.goto("/api/docs/")
    expect(page.locator(".opblock-summary-path", has_text="convert").first).to_be_visible()
