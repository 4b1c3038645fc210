"""A Geniza document's page, as a historian reads and cites it."""

import pytest
from playwright.sync_api import expect

from tests.browser.checks import PHONE, is_too_wide, violations

pytestmark = [pytest.mark.once, pytest.mark.slow]


@pytest.mark.parametrize(
    ("language", "era", "table"), [("en", " CE", "Solar Hijri"), ("fa", "میلادی", "شمسی")]
)
def test_the_document_comes_first_and_its_date_opens(open_catalogue, catalogue, language, era, table):
    hits = catalogue.get("/api/v1/records/", original_calendar="seleucid-hebrew", type="Legal document")
    record = next(
        one for one in hits["results"] if one["description"] and one["datings"][0]["precision"] == "day"
    )
    path = f"/records/{record['id']}/"

    page = open_catalogue(language, java_script_enabled=False, **PHONE)
    page.goto(path)
    line = page.locator("#dates > summary")
    expect(line).to_contain_text(record["datings"][0]["text"])
    expect(line).to_contain_text(era)
    expect(page.locator(".document .text").first).to_be_in_viewport()
    expect(page.locator("#dates .equivalents").first).to_be_hidden()
    line.press("Enter")
    expect(page.locator("#dates .equivalents").first).to_contain_text(table, use_inner_text=True)
    with page.expect_download() as download:
        page.get_by_role("link", name="RIS", exact=True).click()
    assert download.value.path().read_text().startswith("TY  - MANSCPT")
    page.locator(".about").get_by_role("link", name="Legal document").click()
    expect(page.locator(".hit").first).to_contain_text("Legal document")

    page = open_catalogue(language, **PHONE)  # axe is a script
    page.goto(path)
    page.locator("#dates > summary").click()
    assert violations(page) == []
    assert not is_too_wide(page)
