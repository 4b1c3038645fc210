"""A real browser against a real server that holds the demo, or parts of real catalogues."""

import csv
import os
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

from tests.processes import Site, missing_tool, scratch_database
from tests.reference import reference_rows

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# The first rows of each: enough for every facet and for several pages, and imported in seconds.
CATALOGUES = {"geniza_catalogue.csv": 500, "catalogues/princeton_persian.csv": 120}


@pytest.fixture(scope="module")
def browser():
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        missing_tool("no Chromium on PATH; install it, or name it in CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=[*QUIET, "--disable-gpu"])


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    with scratch_database() as url, Site(tmp_path_factory.mktemp("site"), url).serving("--demo") as server:
        yield server


@pytest.fixture(scope="session")
def catalogue(tmp_path_factory):
    """A server of published Geniza documents and Persian manuscripts, with the demo beside them.

    All modules share it, so a test that writes must keep to records of its own.
    """
    folder = tmp_path_factory.mktemp("catalogues")
    for name, count in CATALOGUES.items():
        rows = reference_rows(name)[:count]
        with open(folder / os.path.basename(name), "w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
    with scratch_database() as url:
        site = Site(tmp_path_factory.mktemp("site"), url)
        with site.serving("--demo") as server:
            site.run("import_records", folder, "--publish")
            yield server


@pytest.fixture
def open_page(browser, server):
    """open_page("fa", signed_in=True). Any script error or blocked resource fails the test."""
    with _pages(browser, server) as open_:
        yield open_


@pytest.fixture
def open_catalogue(browser, catalogue):
    """As `open_page`, on the real catalogues."""
    with _pages(browser, catalogue) as open_:
        yield open_


@pytest.fixture
def open_empty(browser, site):
    """As `open_page`, on a new installation."""
    with site.serving() as server, _pages(browser, server) as open_:
        yield open_


@contextmanager
def _pages(browser, server):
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
