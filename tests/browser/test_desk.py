"""A cataloguer's day, beside the real catalogues. Each test writes only to records of its own."""

import pytest
import pyvips
from playwright.sync_api import expect

from tests.browser.checks import PHONE, is_too_wide, violations

pytestmark = [pytest.mark.once, pytest.mark.slow]

DOCUMENTS, QUEUE = "/admin/archive/document/", "/admin/archive/flaggeddating/"
WORDS = {
    "en": {
        "assumed": "the usual one of its collection",
        "year": "1290 AH",
        "next": "Save and add the next",
        "weekday": "The weekday disagrees",
        "ambiguous": "Can be read in several ways",
        "settled": "Dates settled: 2.",
    },
    "fa": {
        "assumed": "تقویم معمول مجموعهٔ آن",
        "year": "۱۲۹۰ قمری",
        "next": "ذخیره و افزودن بعدی",
        "weekday": "روز هفته نمی‌خواند",
        "ambiguous": "چند خوانش دارد",
        "settled": "تاریخ‌های تعیین‌تکلیف‌شده: ۲.",
    },
}


class Desk:
    """A signed-in cataloguer, and what axe and a phone's width have found on their way."""

    def __init__(self, page, language):
        self.page, self.language, self.words, self.problems = page, language, WORDS[language], []

    def check(self):
        self.page.wait_for_load_state()
        usual = self.page.viewport_size
        self.problems += violations(self.page)
        self.page.set_viewport_size(PHONE["viewport"])
        self.problems += [("too wide", self.page.url)] * is_too_wide(self.page)
        self.page.set_viewport_size(usual)

    def add_collection(self, name, calendar=""):
        self.page.goto("/admin/archive/collection/add/")
        self.page.fill("[name=name]", name)
        self.page.select_option("[name=calendar]", calendar)
        self.page.click("[name=_save]")

    def choose(self, field, name):
        self.page.click(f"#id_{field} + .select2")
        self.page.keyboard.type(name)
        self.page.locator(".select2-results__option--highlighted", has_text=name).click()

    def type_record(self, title, date):
        self.page.fill("[name=title]", title)
        self.page.fill("[name=datings-0-text]", date)


@pytest.fixture(params=["en", "fa"])
def desk(request, open_catalogue):
    desk = Desk(open_catalogue(request.param, signed_in=True), request.param)
    yield desk
    assert desk.problems == []


def test_one_deed_after_another_with_its_scan_beside_the_form(desk):
    page, collection = desk.page, f"Qajar deeds {desk.language}"
    desk.add_collection(collection, "hijri")
    page.goto(f"{DOCUMENTS}add/")
    desk.type_record("The first deed", "1290")
    expect(page.locator(".date-preview .refused")).to_be_visible()
    desk.choose("collection", collection)
    expect(page.locator(".date-preview").first).to_contain_text(desk.words["assumed"])
    page.get_by_role("button", name=desk.words["next"]).click()

    expect(page.locator("[name=title]")).to_be_empty()
    desk.type_record("The second deed", "1290")
    expect(page.locator(".date-preview").first).to_contain_text(desk.words["year"])
    scan = {
        "name": "recto.png",
        "mimeType": "image/png",
        "buffer": pyvips.Image.black(60, 90).pngsave_buffer(),
    }
    page.set_input_files("[name=scans-many]", scan)
    page.click("#sections-group .add-row a")
    page.fill("[name=sections-0-text]", "Sealed twice.")
    page.click("[name=_continue]")
    page.locator("[name=transcription]").scroll_into_view_if_needed()
    expect(page.locator(".beside .viewer-stage")).to_be_in_viewport(ratio=0.9)
    viewer, box = (page.locator(one).bounding_box() for one in (".beside", "[name=transcription]"))
    first, second = (box, viewer) if desk.language == "en" else (viewer, box)
    assert first["x"] + first["width"] <= second["x"]
    desk.check()


def test_a_selection_is_moved_and_its_dates_are_settled_together(desk):
    page, collection, title = desk.page, f"Waqf papers {desk.language}", f"Waqfnama{desk.language}"
    desk.add_collection(collection)
    page.goto(f"{DOCUMENTS}add/")
    for date in ("1290", "۱۲۹۱"):
        desk.type_record(title, date)
        page.click("[name=_addanother]")
    page.goto(f"{DOCUMENTS}?q={title}")
    page.check("#action-toggle")
    page.select_option("[name=action]", "change_selected")
    page.click("[name=index]")
    desk.check()
    desk.choose("collection", collection)
    page.click(".submit-row [type=submit]")
    expect(page.locator(".messagelist .success")).to_be_visible()

    page.goto("/admin/")
    desk.check()
    page.click(f".chores a[href='{QUEUE}']")
    expect(page.locator(".groups")).to_contain_text(desk.words["weekday"])  # of the Geniza
    page.select_option("[name=collection]", label=collection)
    page.click(".queue-filters [type=submit]")
    expect(page.locator(".groups tbody tr")).to_have_count(1)
    desk.check()
    page.get_by_role("link", name=desk.words["ambiguous"]).click()
    desk.check()
    page.select_option(".settle-group select", "hijri")
    page.click("[name=settle][value=calendar]")
    expect(page.locator(".messagelist")).to_have_text(desk.words["settled"])
    page.goto(f"{DOCUMENTS}?q=1290+AH")
    expect(page.locator("#result_list")).to_contain_text(title)


def test_an_editor_recovers_a_record_that_was_deleted_while_they_typed(desk):
    page = desk.page
    page.goto(f"{DOCUMENTS}add/")
    desk.type_record("A letter", "1290 AH")
    page.click("[name=_continue]")
    page.fill("[name=transcription]", "سطر اول\nسطر دوم")
    other = page.context.new_page()
    other.goto(page.url.replace("/change/", "/delete/"))
    other.click("#content [type=submit]")
    expect(other.locator(".messagelist .success")).to_be_visible()

    page.click("[name=_continue]")
    expect(page.locator(".typed")).to_contain_text("سطر دوم")
    desk.check()
    page.click("[name=_recover]")
    expect(page.locator(".messagelist .success")).to_be_visible()
    expect(page.locator("[name=transcription]")).to_have_value("سطر اول\nسطر دوم")
