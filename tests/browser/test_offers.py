import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.once


def test_the_dates_of_a_pasted_text_become_datings_without_losing_edits(open_page):
    page = open_page(signed_in=True)
    page.goto("/admin/archive/document/add/")
    page.fill("[name=title]", "A pasted deed")
    page.fill("[name=transcription]", "Written on 9 Ramadan 471. Witnessed on 2 Safar 472.")
    offers = page.locator(".offers button")
    expect(offers).to_have_count(2)
    for number in range(2):
        offers.nth(number).click()
        expect(offers.nth(number)).to_be_disabled()
    page.click("[name=_continue]")
    expect(page.locator(".messagelist")).to_contain_text("A pasted deed")
    expect(page.locator("[name=datings-0-text]")).to_have_value("9 Ramadan 471")
    expect(page.locator("[name=datings-1-text]")).to_have_value("2 Safar 472")
