"""What every page must pass."""

from axe_playwright_python.sync_playwright import Axe

PHONE = {"viewport": {"width": 360, "height": 700}}


def violations(page):
    """All that axe finds, of any impact."""
    options = {"resultTypes": ["violations"], "preload": False}  # preloading injects styles, which we forbid
    return [
        (one["impact"], one["id"], page.url, [node["target"] for node in one["nodes"][:3]])
        for one in Axe().run(page, options=options).response["violations"]
    ]


def is_too_wide(page):
    return page.evaluate("document.documentElement.scrollWidth > innerWidth")
