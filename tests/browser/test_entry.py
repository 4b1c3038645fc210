import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize(
    ("language", "shown"),
    [
        ("en", ["Friday", "15 March 1079", "1 Farvardin 458"]),
        ("fa", ["جمعه", "۱۵ مارس ۱۰۷۹", "۱ فروردین ۴۵۸"]),
    ],
)
def test_a_date_entered_in_one_calendar_is_found_from_the_others(open_page, server, language, shown):
    title = f"A deed entered in {language}"
    page = open_page(language, signed_in=True)
    page.goto("/admin/archive/document/add/")
    page.fill("[name=title]", title)
    page.check("[name=published]")
    page.locator("[name=datings-0-text]").press_sequentially("۹ رمضان ۴۷۱")
    for text in shown:
        expect(page.locator(".date-preview").first).to_contain_text(text)
    page.click("[name=_save]")
    expect(page.locator("#result_list")).to_contain_text(title)

    visitor = open_page(language)
    for date in ("15 March 1079", "فروردین ۴۵۸"):
        visitor.goto("/")
        visitor.fill("[name=date]", date)
        visitor.keyboard.press("Enter")
        expect(visitor.locator(".hit", has_text=title)).to_contain_text("۹ رمضان ۴۷۱")
        assert title in [one["title"] for one in server.get("/api/v1/records/", date=date)["results"]]
    visitor.click(f"text={title}")
    expect(visitor.locator("main")).to_contain_text(shown[1])


def test_choosing_among_readings_never_alters_the_wording(open_page):
    page = open_page(signed_in=True)
    page.goto("/admin/archive/event/add/")
    page.fill("[name=datings-0-text]", "1304/01/11")
    page.click(".date-preview button:has-text('11 Farvardin 1304')")
    expect(page.locator("[name=datings-0-calendar]")).to_have_value("solar-hijri")
    expect(page.locator(".date-preview").first).to_contain_text("31 March 1925")

    page.click("#datings-group .add-row a")
    page.fill("[name=datings-1-text]", "3/4/1850")
    page.click("#datings-1 .date-preview button:has-text('3 April 1850')")
    expect(page.locator("[name=datings-1-text]")).to_have_value("3/4/1850")
    expect(page.locator("[name=datings-1-override_text]")).to_have_value("3 April 1850 CE")
    page.click("[name=_continue]")
    expect(page.locator("#datings-1")).to_contain_text("set by an editor")
