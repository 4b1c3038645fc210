"""The perpetual tables and the disc, on a screen and on paper."""

import math
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

pytestmark = [pytest.mark.once, pytest.mark.slow]

DISC = "/workbench/disc/?date=9+Ramadan+471"
PAGES = [
    DISC,
    "/workbench/tables/?date=29+February+1904",
    "/workbench/tables-backwards/?table=hijri&weekday=friday&day=9&month=9&from_year=468&to_year=477",
    "/workbench/leap-years/",
]


def test_the_discs_turn_by_button_and_by_hand(open_page):
    page = open_page()
    page.goto(DISC)
    months, first_day = (page.locator(f"[data-shows={ring}]") for ring in ("months", "weekdays"))
    expect(months).to_contain_text("Ramadan")
    expect(first_day).to_have_text("Thursday")

    page.get_by_label("Turn the top disc clockwise").click()
    expect(months).to_contain_text("Jumada I")
    expect(first_day).to_have_text("Friday")
    expect(page.locator("#set-for")).to_have_count(0)

    discs = page.locator("#discs")
    discs.scroll_into_view_if_needed()
    box = discs.bounding_box()

    def on_top_disc(sectors):
        angle, radius = sectors * math.tau / 7, box["width"] / 5
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        return x + radius * math.sin(angle), y - radius * math.cos(angle)

    page.mouse.move(*on_top_disc(0))
    page.mouse.down()
    page.mouse.move(*on_top_disc(1.2))
    page.mouse.up()
    expect(months).to_contain_text("Shawwal")
    expect(first_day).to_have_text("Saturday")


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "fa"])
def test_they_pass_axe_fit_a_phone_and_print_on_one_page(open_page, language):
    page = open_page(language, viewport={"width": 375, "height": 700})
    for path in PAGES:
        page.goto(path)
        found = Axe().run(page, options={"resultTypes": ["violations"], "preload": False})
        assert [(one["id"], one["nodes"][0]["target"]) for one in found.response["violations"]] == [], path
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), path
    for path in ("/workbench/disc/?table=gregorian", "/workbench/tables/?date=9+Ramadan+471"):
        page.goto(path)
        for paper in ("A4", "Letter"):
            printed = page.pdf(format=paper, margin=dict.fromkeys(("top", "bottom", "left", "right"), "10mm"))
            assert len(re.findall(rb"/Type\s*/Page\b", printed)) == 1, (path, paper)
