"""The viewer as a reader uses it, and many scans as a cataloguer adds them."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.checks import PHONE, is_too_wide, violations
from tests.pictures import encoded, plain, quartered

pytestmark = [pytest.mark.once, pytest.mark.slow]

DEED = "/id/demo-sale"  # in Persian, so it turns from the right


def sheet(page):
    return page.locator(".viewer-sheet").bounding_box()


def touch(page, *fingers):
    """Each finger goes from one point to another, given from the middle of the stage."""
    page.locator(".viewer-stage").scroll_into_view_if_needed()
    box, browser = page.locator(".viewer-stage").bounding_box(), page.context.new_cdp_session(page)
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    for step in range(5):
        points = [{"x": x + start + (end - start) * step / 4, "y": y} for start, end in fingers]
        kind = "touchMove" if step else "touchStart"
        browser.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    browser.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def test_the_keyboard_pages_zooms_and_rotates(open_page):
    page = open_page("en")
    page.goto(DEED)
    page.locator(".viewer-stage[tabindex]").focus()
    page.keyboard.press("ArrowLeft")
    expect(page.locator(".viewer-count")).to_have_text("2 of 2")
    assert page.url.endswith("?image=2")
    whole = sheet(page)
    page.keyboard.press("r")
    assert sheet(page)["width"] > sheet(page)["height"]
    for key in "++++":
        page.keyboard.press(key)
    tile = page.locator(".viewer-sheet img:not([src*='/full/']):not([hidden])").first
    expect(tile).to_be_attached(timeout=15_000)
    before = sheet(page)["x"]
    page.keyboard.press("ArrowRight")
    assert sheet(page)["x"] < before
    expect(page.locator(".viewer-caption")).to_have_text("1v")
    assert violations(page) == []
    for key in ("Shift+R", "0"):
        page.keyboard.press(key)
    assert sheet(page)["width"] == pytest.approx(whole["width"])


def test_fingers_page_and_zoom_on_a_phone(open_page):
    page = open_page("fa", has_touch=True, **PHONE)
    page.goto(DEED)
    whole = sheet(page)
    touch(page, (-60, 60))
    expect(page.locator(".viewer-count")).to_have_text("۲ از ۲")
    touch(page, (60, -60))
    touch(page, (-30, -90), (30, 90))
    assert sheet(page)["width"] == pytest.approx(3 * whole["width"], rel=0.1)
    before = sheet(page)["x"]
    touch(page, (-60, 60))
    assert sheet(page)["x"] == pytest.approx(before + 120, abs=2)
    expect(page.locator(".viewer-count")).to_have_text("۱ از ۲")
    assert (violations(page), is_too_wide(page)) == ([], False)


def test_links_turn_the_pages_without_javascript(open_page):
    page = open_page("en", java_script_enabled=False)
    page.goto(DEED)
    expect(page.get_by_role("button", name="Zoom in")).to_be_hidden()
    forward, back = (page.get_by_role("link", name=f"{name} image") for name in ("Next", "Previous"))
    assert forward.bounding_box()["x"] < back.bounding_box()["x"]
    forward.click()
    page.get_by_role("img", name="1v").click()
    page.wait_for_url("**/full/max/0/default.jpg")


@pytest.mark.parametrize(("language", "up"), [("en", "Move up"), ("fa", "بردن به بالا")])
def test_a_cataloguer_uploads_many_and_moves_one(open_page, language, up):
    page = open_page(language, signed_in=True)
    page.goto("/admin/archive/document/add/")
    page.fill("[name=title]", "A quire")
    files = {"q_2r.png": plain(30), "q_1v.png": plain(20), "q_1r.tif": encoded(quartered(), "TIFF")}
    chosen = [{"name": name, "mimeType": "image/png", "buffer": content} for name, content in files.items()]
    page.set_input_files("[name=scans-many]", chosen)
    page.click("[name=_continue]")
    page.get_by_role("button", name=up).nth(2).click()
    found = Axe().run(page, context=".scan-rows, .viewer", options={"preload": False})
    assert found.response["violations"] == []
    with page.expect_navigation():
        page.click("[name=_continue]")
    for row, caption in enumerate(["1r", "2r", "1v"]):
        expect(page.locator(f"[name=scans-{row}-caption]")).to_have_value(caption)
