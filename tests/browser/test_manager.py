"""A manager's first hour: from an empty installation to an archive that visitors can use."""

import pytest
from playwright.sync_api import expect

from tests.browser.checks import PHONE, is_too_wide, violations
from tests.pictures import encoded, quartered

pytestmark = [pytest.mark.once, pytest.mark.slow]

PASSWORD = "a long walk to Yazd"
CATALOGUE = """id,title,date,parent,Donor's phone,Condition,Internal notes
f,Qavam papers,1300 AH,,0912 555,good,Paid too much
l1,Letter on the harvest,3 Rajab 1301,f,,poor,
l2,Letter on the taxes,5 Safar 1302,f,,good,
"""


def save(page):
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator(".messagelist .success")).to_be_visible()


def add_a_manager(page):
    page.get_by_role("link", name="Add a colleague").click()
    page.get_by_label("Username").fill("mina")
    for name in ("password1", "password2"):
        page.fill(f"[name={name}]", PASSWORD)
    page.get_by_label("Manager:").check()
    save(page)


def name_the_site(page):
    page.get_by_role("link", name="Name, logo and rights of the site").click()
    page.fill("[name=name_en]", "Qavam Archive")
    page.fill("[name=name_fa]", "بایگانی قوام")
    page.fill("[name=welcome_en]", "Family papers from **Shiraz**.")
    page.fill("[name=contact_en]", "[Write to us](mailto:a@example.org)")
    page.get_by_label("Logo:").set_input_files(
        {"name": "a.png", "mimeType": "image/png", "buffer": encoded(quartered())}
    )
    page.get_by_label("Colour").fill("#f2c200")
    page.get_by_label("Rights:").select_option(label="CC BY-NC 4.0")
    save(page)
    page.goto("/admin/archive/page/add/")
    page.fill("[name=title_en]", "Visiting")
    page.fill("[name=text_en]", "## Hours\n\nEvery morning.")
    page.get_by_label("Address").fill("visiting")
    save(page)


def import_and_sort_out_the_columns(page):
    page.goto("/admin/archive/record/import/")
    page.get_by_label("Files").set_input_files(
        {"name": "a.csv", "mimeType": "text/csv", "buffer": CATALOGUE.encode()}
    )
    page.locator("#content [type=submit]").click()
    page.locator("[name=commit]").click()
    page.wait_for_url("**/admin/archive/import/*/")
    page.goto("/admin/archive/field/")
    page.get_by_role("link", name="Imported columns").click()
    page.get_by_role("row", name="Donor's phone").get_by_role("button", name="Hide from visitors").click()
    page.get_by_role("row", name="Condition").get_by_role("link", name="Make it a field").click()
    page.get_by_label("Type").select_option("choice")
    save(page)


def publish(page):
    page.goto("/admin/archive/document/")
    page.get_by_role("link", name="Letter on the taxes").click()
    page.get_by_label("Embargo").fill("۱ فروردین ۱۴۹۰")
    page.get_by_label("Condition").select_option("poor")
    save(page)
    page.get_by_role("link", name="Qavam papers").click()
    page.get_by_label("Published", exact=True).check()
    page.get_by_label("Shown on the first page").check()
    save(page)
    page.get_by_role("button", name="Publish them too").click()
    expect(page.locator(".messagelist")).to_contain_text("Records changed: 2")


def test_the_first_hour(open_empty):
    add_a_manager(open_empty(signed_in=True))
    page = open_empty()
    page.goto("/admin/")
    page.fill("[name=username]", "mina")
    page.fill("[name=password]", PASSWORD)
    page.click("[type=submit]")
    for step in (name_the_site, import_and_sort_out_the_columns, publish):
        step(page)
    page.goto("/admin/")
    page.get_by_role("link", name="Figures").click()
    expect(page.get_by_role("row", name="All records").get_by_role("cell")).to_have_text(["3", "3", "0", "2"])

    visitor = open_empty(**PHONE)
    visitor.goto("/")
    expect(visitor.locator("h1")).to_have_text("Qavam Archive")
    expect(visitor.locator(".site-header")).to_have_css("background-color", "rgb(242, 194, 0)")
    expect(visitor.locator(".brand img")).to_have_js_property("naturalWidth", 80)
    visitor.locator(".featured").get_by_role("link", name="Qavam papers").click()
    expect(visitor.get_by_role("link", name="CC BY-NC 4.0")).to_be_visible()
    expect(visitor.locator(".parts a")).to_have_text(["Letter on the harvest"])
    assert not any(private in visitor.content() for private in ("0912", "Paid too much"))
    record = visitor.url
    visitor.get_by_role("link", name="good").click()
    expect(visitor.locator(".hit h3")).to_have_text(["Qavam papers"])
    page.goto(record)
    expect(page.get_by_text("staff only")).to_have_count(2)

    for language, name in (("en", "Qavam Archive"), ("fa", "بایگانی قوام")):
        visitor = open_empty(language, **PHONE)
        for path in ("/", "/pages/visiting/", record):
            visitor.goto(path)
            expect(visitor.locator(".brand")).to_have_text(name)
            assert (violations(visitor), is_too_wide(visitor)) == ([], False)
