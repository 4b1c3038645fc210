"""Dates marked in a pasted passage and in a record's text."""

import pytest
from playwright.sync_api import expect

from tests.browser.test_reading import PHONE, both_languages, serious

pytestmark = pytest.mark.once

PASSAGE = "تمت الكتاب في 9 رمضان سنة 471 على يد الفقير\nنامه مورخ 1304/01/11 رسید"
JULIAN = {"en": "15 March 1079", "fa": "۱۵ مارس ۱۰۷۹"}


def test_a_long_passage_in_the_date_box_without_javascript(open_page):
    page = open_page(java_script_enabled=False)
    page.goto("/convert/")
    page.fill("#date", "بسم الله الرحمن الرحيم " * 500 + PASSAGE)
    page.press("#date", "Enter")
    page.locator("mark").first.click()
    expect(page.locator(".found:target")).to_contain_text(JULIAN["en"])


@both_languages
def test_marks_open_by_keyboard_fit_a_phone_and_pass_axe(open_page, language):
    page = open_page(language, signed_in=True, **PHONE)
    page.goto("/convert/")
    page.click("summary")
    page.fill("#text", PASSAGE)
    page.click("[name=find]")
    expect(page.locator("mark")).to_have_count(2)
    assert serious(page) == []
    assert not page.evaluate("document.documentElement.scrollWidth > innerWidth")

    token = next(cookie["value"] for cookie in page.context.cookies() if cookie["name"] == "csrftoken")
    deed = {"title": "A deed", "transcription": PASSAGE}
    made = page.request.post("/api/v1/documents/", data=deed, headers={"X-CSRFToken": token}).json()
    page.goto(f"/records/{made['id']}/")
    assert serious(page) == []
    page.locator(".equals").first.press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text(JULIAN[language])
    assert serious(page) == []
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_have_count(0)
