"""A real browser against a real server that holds the demo."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.processes import Site, missing_tool, scratch_database

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        missing_tool("no Chromium on PATH; install it, or name it in CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    with scratch_database() as url, Site(tmp_path_factory.mktemp("site"), url).serving("--demo") as server:
        yield server


@pytest.fixture
def open_page(browser, server):
    """open_page("fa", signed_in=True). Any script error or blocked resource fails the test."""
    contexts, problems = [], []

    def open_(language="en", signed_in=False, **options):
        contexts.append(browser.new_context(base_url=server.url, locale=language, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(15_000)
        page.on("pageerror", lambda error: problems.append(error))
        page.on("console", lambda line: "Content Security Policy" in line.text and problems.append(line.text))
        page.on("request", lambda r: r.url.startswith((server.url, "data:")) or problems.append(r.url))
        if signed_in:
            page.goto("/admin/")
            page.fill("[name=username]", "admin")
            page.fill("[name=password]", server.password)
            page.click("[type=submit]")
            page.wait_for_url("**/admin/")
        return page

    yield open_
    for context in contexts:
        context.close()
    assert problems == []
